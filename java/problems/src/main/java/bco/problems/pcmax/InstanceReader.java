package bco.problems.pcmax;

import bco.kernel.problem.Detection;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Reads the {@code plain}, {@code p-cmax} and {@code bpplib} formats. */
final class InstanceReader {
  private static final String PLAIN = "plain";
  private static final String P_CMAX = "p-cmax";
  private static final String BPPLIB = "bpplib";
  static final List<String> FORMATS = List.of(PLAIN, P_CMAX, BPPLIB);

  private final Tokens tokens;
  private final Consumer<String> warnings;

  private InstanceReader(Source source, Consumer<String> warnings) {
    this.tokens = source.tokens();
    this.warnings = warnings;
  }

  static Optional<Detection> detect(Source source) {
    Tokens tokens = source.tokens();
    skipComments(tokens);
    String first = tokens.next();
    if (first.equalsIgnoreCase("p")) {
      return tokens.next().equalsIgnoreCase("p_cmax")
          ? Optional.of(Detection.fits(P_CMAX))
          : Optional.empty();
    }
    if (!first.matches("[+-]?\\d.*")) {
      return Optional.empty();
    }
    return Optional.of(Detection.resembles(isBinPacking(source.tokens()) ? BPPLIB : PLAIN));
  }

  /**
   * Says whether the first number counts the sizes and the second holds any of them, and not the
   * reverse.
   */
  private static boolean isBinPacking(Tokens tokens) {
    try {
      long count = tokens.nextNumber("", 1, Workload.MAX_TASKS);
      long capacity = tokens.nextNumber("", 1, Workload.MAX_LENGTH);
      if (tokens.remaining() != count || count == capacity) {
        return false;
      }
      while (tokens.hasNext()) {
        tokens.nextNumber("", 0, capacity);
      }
      return true;
    } catch (InputException notThisLayout) {
      return false;
    }
  }

  static Workload read(Source source, String format, Options options, Consumer<String> warnings) {
    InstanceReader reader = new InstanceReader(source, warnings);
    OptionalLong machines = options.number("machines", 1, Workload.MAX_MACHINES);
    if (format.equals(BPPLIB) && machines.isEmpty()) {
      throw new InputException(
          source.name()
              + " reads as bpplib (tasks, a bin's capacity, sizes), which has no machine count; give --machines. A plain file would begin with machines, then tasks");
    }
    Workload inFile =
        format.equals(PLAIN)
            ? reader.plain()
            : format.equals(P_CMAX) ? reader.pCmax() : reader.binPacking();
    return machines.isPresent() ? new Workload((int) machines.getAsLong(), inFile.lengths) : inFile;
  }

  private Workload plain() {
    int machines = machineCount();
    int tasks = taskCount();
    int following = tokens.remaining();
    if (following != tasks && following == machines && !tokens.peek().matches("\\D.*")) {
      throw tokens.error(
          "the header announces "
              + Words.count(tasks, "task")
              + " but "
              + following
              + " numbers follow, as if the file began with its task count; a plain file begins with machines, then tasks");
    }
    long[] lengths = lengths(tasks);
    if (following == tasks + 1) {
      String where =
          tokens.locate(
              "ignored one extra number after the " + Words.count(tasks, "length") + ": ");
      warnings.accept(
          where + tokens.nextNumber("the end of the file, or one extra number", 0, Long.MAX_VALUE));
    }
    expectEnd(tasks);
    return new Workload(machines, lengths);
  }

  private Workload pCmax() {
    skipComments(tokens);
    for (String word : List.of("p", "p_cmax")) {
      if (!tokens.peek().equalsIgnoreCase(word)) {
        throw tokens.expected("the header 'p p_cmax TASKS MACHINES'");
      }
      tokens.next();
    }
    int tasks = taskCount();
    int machines = machineCount();
    skipComments(tokens);
    long[] lengths = lengths(tasks);
    // Without the closing 0, a file one length short would pass with that 0 as its last task.
    if (!tokens.peek().equals("0")) {
      throw tokens.expected("the closing 0 after " + Words.count(tasks, "length"));
    }
    tokens.next();
    skipComments(tokens);
    expectEnd(tasks);
    return new Workload(machines, lengths);
  }

  private Workload binPacking() {
    int tasks = taskCount();
    tokens.nextNumber("the capacity of a bin", 1, Workload.MAX_LENGTH);
    long[] lengths = lengths(tasks);
    expectEnd(tasks);
    return new Workload(1, lengths);
  }

  private int machineCount() {
    return (int) tokens.nextNumber("the number of machines", 1, Workload.MAX_MACHINES);
  }

  private int taskCount() {
    return (int) tokens.nextNumber("the number of tasks", 0, Workload.MAX_TASKS);
  }

  private long[] lengths(int tasks) {
    // Sized by what the file holds, so that a false header cannot exhaust the heap.
    long[] lengths = new long[Math.min(tasks, tokens.remaining())];
    long total = 0;
    for (int task = 0; task < lengths.length; task++) {
      lengths[task] = tokens.nextNumber("a task's length", 0, Workload.MAX_LENGTH);
      total += lengths[task];
      if (total > Workload.MAX_TOTAL) {
        throw tokens.error("the lengths add up to more than the limit of " + Workload.MAX_TOTAL);
      }
    }
    if (lengths.length < tasks) {
      throw tokens.error(
          "expected "
              + Words.count(tasks, "length")
              + ", found the end of the file after "
              + lengths.length);
    }
    return lengths;
  }

  private void expectEnd(int tasks) {
    tokens.expectEnd(Words.count(tasks, "length"));
  }

  private static void skipComments(Tokens tokens) {
    while (tokens.nextStartsWith('c')) {
      tokens.skipLine();
    }
  }
}
