package bco.report;

import bco.report.analysis.Analysis;
import bco.report.chapter.Answer;
import bco.report.data.Results;
import bco.report.page.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Writes records of searches whose true speeds are known. */
final class SyntheticStudy {
  /** How a search improves with work. */
  enum Search {
    /** Many small steps, each harder than the last, at a pace that is the run's own luck. */
    STEADY,
    /** Blind sampling: a few large steps at unforeseeable times. */
    LUCKY,
    /** A handful of values, so that most runs tie. */
    COARSE
  }

  private final Path folder;
  private final Search search;
  private final int seeds;
  private final Random random;
  private final StringBuilder records = new StringBuilder();

  SyntheticStudy(Path folder, Search search, int seeds, long seed) {
    this.folder = folder;
    this.search = search;
    this.seeds = seeds;
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Adds a cell that does so many times a sequential run's work in a second. */
  SyntheticStudy with(
      String instance, String strategy, int ranks, int bees, int seconds, double speed) {
    for (int seed = 1; seed <= seeds; seed++) {
      double pace = speed * (search == Search.STEADY ? Math.exp(0.4 * random.nextGaussian()) : 1);
      List<String> trace = new ArrayList<>();
      double time = 1e-6;
      long cost = 0;
      double found = 0;
      for (double left = 1;
          time <= seconds;
          left *=
              search == Search.LUCKY ? random.nextDouble() : search == Search.STEADY ? 0.9 : 0.2) {
        cost = 1000 + Math.round(1e7 * left);
        found = time;
        trace.add("[%s,%<s,%d]".formatted(time, cost));
        time -= Math.log(random.nextDouble()) / (search == Search.STEADY ? 200 : 50) / left / pace;
      }
      records.append(
          """
          {"format_version":1,"cell_id":"%s-%s-%d-%d-%d","seed":%d,"instance":"%1$s","instance_sha256":"%1$s","algorithm":"bcoc",\
          "strategy":"%2$s","transport":"threads","ranks":%3$d,"parameters":{"bees":%4$d,"time":%5$d},"objective":%d,\
          "seconds":%5$d,"cpu_seconds":%5$d,"seconds_to_best":%s,"trace":%s}
          """
              .formatted(instance, strategy, ranks, bees, seconds, seed, cost, found, trace));
    }
    return this;
  }

  SyntheticStudy sequential(String instance, int... limits) {
    Arrays.stream(limits).forEach(seconds -> with(instance, "sequential", 1, 1, seconds, 1));
    return this;
  }

  Analysis analysis() throws IOException {
    Files.writeString(folder.resolve("runs.jsonl"), records);
    return Analysis.of(
        Results.read(
            folder,
            warning -> {
              throw new AssertionError(warning);
            }));
  }

  String answer() throws IOException {
    return Answer.of(analysis()).stream().map(Finding::text).collect(Collectors.joining("\n"));
  }
}
