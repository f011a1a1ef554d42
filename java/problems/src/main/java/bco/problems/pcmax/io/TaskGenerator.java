package bco.problems.pcmax.io;

import bco.kernel.Rng;
import bco.kernel.problem.Generator;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.problems.pcmax.model.Workload;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Makes planted instances, or with {@code --lengths}, orders as in cutting stock: many tasks of few
 * lengths, whose optimum is unknown and hard to find.
 */
public final class TaskGenerator implements Generator {
  /** Short tasks are what fills the last room on a machine, and none is shorter than this share. */
  private static final int LONGEST_OVER_SHORTEST = 10;

  private final PlantedGenerator planted = new PlantedGenerator();

  @Override
  public List<OptionHelp> options() {
    return Stream.concat(
            planted.options().stream(),
            Stream.of(
                new OptionHelp(
                    "lengths",
                    "K",
                    "Plant no optimum, and give each task one of K random lengths."),
                new OptionHelp(
                    "longest", "L", "With --lengths: they run from L/10 to L (default 1000000).")))
        .toList();
  }

  @Override
  public String generate(Options options, Rng random, Writer out) throws IOException {
    if (!options.has("lengths")) {
      refuse(options, "longest", "needs --lengths");
      return planted.generate(options, random, out);
    }
    refuse(options, "optimum", "has no meaning with --lengths, which plants no optimum");
    refuse(options, "spread", "has no meaning with --lengths; --longest sets their range");
    int tasks = options.integer("tasks", 1, Workload.MAX_TASKS, 100);
    int machines = options.integer("machines", 1, Workload.MAX_MACHINES, 12);
    int kinds = options.integer("lengths", 1, Workload.MAX_TASKS, 1);
    long longest =
        options.number(
            "longest", 1, Math.min(Workload.MAX_LENGTH, Workload.MAX_TOTAL / tasks), 1_000_000);
    long shortest = Math.max(1, longest / LONGEST_OVER_SHORTEST);
    long[] lengths =
        LongStream.generate(() -> shortest + random.nextLong(longest - shortest + 1))
            .limit(kinds)
            .toArray();
    out.write(machines + "\n" + tasks + "\n");
    for (int task = 0; task < tasks; task++) {
      out.write(lengths[random.nextInt(kinds)] + "\n");
    }
    return Words.count(tasks, "task")
        + " of up to "
        + Words.count(kinds, "length")
        + " on "
        + Words.count(machines, "machine");
  }

  private static void refuse(Options options, String option, String reason) {
    if (options.has(option)) {
      throw InputException.ofOption(option, reason);
    }
  }
}
