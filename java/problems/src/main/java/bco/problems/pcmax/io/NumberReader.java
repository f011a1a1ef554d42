package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** Reads the formats that are one run of numbers. */
final class NumberReader {
  private static final String LIST_ADVICE = "; for a bare list of lengths, give --machines";

  private final Tokens tokens;
  private final Consumer<String> warnings;
  private final Lengths lengths = new Lengths();

  NumberReader(Source source, Consumer<String> warnings) {
    this.tokens = source.tokens();
    this.warnings = warnings;
  }

  /** With 0 for the machines, the file's own number counts. */
  TaskList read(Format format, int machines) {
    if (format != Format.P_CMAX) {
      tokens.skipTitle();
    }
    int inFile =
        switch (format) {
          case PLAIN -> plain();
          case P_CMAX -> pCmax();
          case TASKS_FIRST -> tasksFirst();
          case MACHINES_LAST -> machinesLast();
          case BPPLIB -> binPacking();
          case CUTTING_STOCK -> cuttingStock();
          default -> list();
        };
    tokens.expectEnd(Words.count(lengths.size(), "length"));
    return lengths.on(machines > 0 ? machines : inFile, List.of(), List.of(), warnings);
  }

  private int plain() {
    try {
      int machines = machineCount();
      int tasks = taskCount();
      readLengths(tasks);
      if (tokens.remaining() == 1 && tokens.peekDecimal().isPresent()) {
        warnings.accept(
            tokens.locate(
                    "ignored one extra number after the " + Words.count(tasks, "length") + ": ")
                + tokens.next());
      }
      tokens.expectEnd(Words.count(tasks, "length"));
      return machines;
    } catch (InputException e) {
      boolean onlyNumbers =
          !tokens.hasNext() || tokens.peekDecimal().filter(Lengths::isInRange).isPresent();
      throw onlyNumbers ? new InputException(e.getMessage() + LIST_ADVICE) : e;
    }
  }

  private int pCmax() {
    skipToCmaxHeader(tokens);
    for (String word : List.of("p", "p_cmax")) {
      if (!tokens.peek().equalsIgnoreCase(word)) {
        throw tokens.expected("the header 'p p_cmax TASKS MACHINES'");
      }
      tokens.skip();
    }
    int tasks = taskCount();
    int machines = machineCount();
    skipComments(tokens);
    readLengths(tasks);
    // Without the closing 0, a file one length short would pass with that 0 as its last task.
    if (tokens.peekDecimal().filter(value -> value.signum() == 0).isEmpty()) {
      throw tokens.expected("the closing 0 after " + Words.count(tasks, "length"));
    }
    tokens.skip();
    skipComments(tokens);
    return machines;
  }

  private int tasksFirst() {
    int tasks = taskCount();
    int machines = machineCount();
    readLengths(tasks);
    return machines;
  }

  private int machinesLast() {
    readLengths(taskCount());
    return machineCount();
  }

  private int binPacking() {
    int tasks = taskCount();
    tokens.nextReal("the capacity of a bin", 0, (double) Workload.MAX_LENGTH);
    readLengths(tasks);
    return 0;
  }

  private int cuttingStock() {
    int sizes = tokens.nextInt("the number of sizes", 0, Workload.MAX_TASKS);
    tokens.nextReal("the capacity of a bin", 0, (double) Workload.MAX_LENGTH);
    for (int size = 0; size < sizes; size++) {
      BigDecimal length = Lengths.peek(tokens);
      tokens.skip();
      lengths.add(
          length,
          tokens.nextInt("the demand for that size", 0, Workload.MAX_TASKS),
          tokens::locate);
    }
    return 0;
  }

  private int list() {
    readLengths(tokens.remaining());
    return 0;
  }

  private int machineCount() {
    return tokens.nextInt("the number of machines", 1, Workload.MAX_MACHINES);
  }

  private int taskCount() {
    return tokens.nextInt("the number of tasks", 0, Workload.MAX_TASKS);
  }

  private void readLengths(int tasks) {
    while (lengths.size() < tasks) {
      if (!tokens.hasNext()) {
        throw tokens.error(
            "expected "
                + Words.count(tasks, "length")
                + ", found the end of the file after "
                + lengths.size());
      }
      lengths.addNext(tokens);
    }
  }

  private static void skipToCmaxHeader(Tokens tokens) {
    tokens.skipTitleAbove("(?i)[pc]");
    skipComments(tokens);
  }

  private static void skipComments(Tokens tokens) {
    while (tokens.nextStartsWith('c')) {
      tokens.skipLine();
    }
  }
}
