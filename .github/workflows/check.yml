name: check
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    # Ubuntu packages Chromium only as a snap, and bco is tested on Debian.
    container:
      image: debian:12
      options: --init --shm-size=1g
    timeout-minutes: 30
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git default-jdk-headless maven
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: ./check
