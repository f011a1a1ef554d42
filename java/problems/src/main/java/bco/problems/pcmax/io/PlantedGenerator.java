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
import java.util.stream.IntStream;

/**
 * Makes instances with a known optimum: every machine's time is cut into tasks with none left over,
 * and the tasks are shuffled.
 */
public final class PlantedGenerator implements Generator {
  @Override
  public List<OptionHelp> options() {
    return List.of(
        new OptionHelp("tasks", "N", "The number of tasks (default 100)."),
        new OptionHelp("machines", "M", "The number of machines (default 12)."),
        new OptionHelp(
            "optimum", "C", "The optimal makespan (default: 100 for each task on a machine)."),
        new OptionHelp(
            "spread", "S", "How far lengths stray from their mean, from 0 to 1 (default 0.5)."));
  }

  @Override
  public String generate(Options options, Rng random, Writer out) throws IOException {
    int tasks = options.integer("tasks", 1, Workload.MAX_TASKS, 100);
    int machines = options.integer("machines", 1, Workload.MAX_MACHINES, 12);
    if (tasks < machines) {
      throw InputException.ofOption(
          "tasks",
          "" + tasks + " cannot fill " + machines + " machines; give at least one task a machine");
    }
    long mostPerMachine = share(tasks, 0, machines);
    long optimum =
        options.number(
            "optimum",
            mostPerMachine,
            Math.min(Workload.MAX_LENGTH, Workload.MAX_TOTAL / machines),
            100 * mostPerMachine);
    double spread = options.decimal("spread", 0, 1, 0.5);

    long[] lengths = new long[tasks];
    for (int machine = 0, first = 0; machine < machines; machine++) {
      int count = (int) share(tasks, machine, machines);
      cut(optimum, spread, random, lengths, first, count);
      first += count;
    }
    int[] order = IntStream.range(0, tasks).toArray();
    random.shuffle(order);
    out.write(machines + "\n" + tasks + "\n");
    for (int task : order) {
      out.write(lengths[task] + "\n");
    }
    return Words.count(tasks, "task")
        + " on "
        + Words.count(machines, "machine")
        + ", optimal makespan "
        + optimum;
  }

  /** Cuts one machine's time into positive lengths, in proportion to random weights. */
  private static void cut(
      long time, double spread, Rng random, long[] lengths, int first, int count) {
    double[] cumulative = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += 1 + spread * (1 - 2 * random.nextDouble());
      cumulative[i] = total;
    }
    long spare = time - count;
    long start = 0;
    for (int i = 0; i < count; i++) {
      long end = Math.round(spare * (cumulative[i] / total));
      lengths[first + i] = 1 + end - start;
      start = end;
    }
  }

  /** Returns one of so many nearly equal parts. Remainders go to the first. */
  private static long share(long amount, int index, int parts) {
    return amount / parts + (index < amount % parts ? 1 : 0);
  }
}
