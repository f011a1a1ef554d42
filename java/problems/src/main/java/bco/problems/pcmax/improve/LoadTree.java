package bco.problems.pcmax.improve;

import java.util.Arrays;

/** A tournament over the machines, which knows the heaviest or the lightest in logarithmic time. */
final class LoadTree {
  private final Schedule schedule;
  private final int sign;
  private final int machines;
  private final int[] winner;

  private LoadTree(Schedule schedule, int sign) {
    this.schedule = schedule;
    this.sign = sign;
    machines = schedule.machines();
    winner = new int[2 * machines];
    Arrays.setAll(winner, node -> node - machines);
  }

  static LoadTree heaviestOf(Schedule schedule) {
    return new LoadTree(schedule, 1);
  }

  static LoadTree lightestOf(Schedule schedule) {
    return new LoadTree(schedule, -1);
  }

  int top() {
    return winner[1];
  }

  void rebuild() {
    for (int node = machines - 1; node > 0; node--) {
      play(node);
    }
  }

  void update(int machine) {
    for (int node = (machines + machine) / 2; node > 0; node /= 2) {
      play(node);
    }
  }

  private void play(int node) {
    int left = winner[2 * node];
    int right = winner[2 * node + 1];
    // By the sign bit, because either side is as likely to win.
    winner[node] =
        left
            ^ ((left ^ right)
                & (int) ((sign * (schedule.load(left) - schedule.load(right))) >> 63));
  }
}
