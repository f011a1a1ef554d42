package bco.problems.pcmax.io;

import bco.kernel.Objective;
import bco.kernel.problem.InputException;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.input.DecimalMark;
import bco.problems.input.DelimitedText;
import bco.problems.pcmax.model.TaskList;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The schedule file: a line with the format version and the makespan, then CSV, a task a row. */
public final class ScheduleFile {
  private static final int VERSION = 1;
  private static final Pattern TITLE =
      Pattern.compile("# bco schedule (\\d{1,9}) makespan (\\d{1,19}(?:\\.\\d{1,15})?)\\b.*");

  /** What a spreadsheet would run as a formula, or turn into another number or a date. */
  private static final Pattern NOT_SAFE_AS_TEXT =
      Pattern.compile("(?s)(?![1-9]\\d{0,10}$|0$)([=+@'\\s-].*|[\\d.(][\\d\\s.,:/%()eE+-]*)");

  private ScheduleFile() {}

  public static void write(
      TaskList tasks, int[] machineOfTask, long makespan, boolean interrupted, Writer out)
      throws IOException {
    boolean named = !tasks.names().isEmpty();
    // Without a byte-order mark, Excel takes UTF-8 for a code page.
    boolean ascii =
        tasks.names().stream().flatMapToInt(String::chars).allMatch(character -> character < 0x80);
    out.write(
        (ascii ? "" : "\ufeff")
            + "# bco schedule "
            + VERSION
            + " makespan "
            + tasks.show(makespan)
            + (interrupted ? " interrupted\n" : "\n"));
    out.write(named ? "task,name,length,machine\n" : "task,length,machine\n");
    for (int task = 0; task < machineOfTask.length; task++) {
      out.write(
          task
              + ","
              + (named ? asText(tasks.names().get(task)) + "," : "")
              + tasks.show(tasks.workload().lengths[task])
              + ","
              + machineOfTask[task]
              + "\n");
    }
  }

  /**
   * Reads a schedule with its rows and columns in any order, or a bare list of each task's machine.
   */
  public static StatedSolution read(TaskList tasks, Source source) {
    Optional<Character> delimiter = DelimitedText.delimiterOf(source);
    if (delimiter.isPresent()) {
      return readRows(tasks, DelimitedText.read(source, delimiter.get()));
    }
    Tokens tokens = source.tokens();
    tokens.skipTitle();
    int[] machines = new int[tokens.remaining()];
    Arrays.setAll(
        machines, task -> tokens.nextInt("a machine", Integer.MIN_VALUE, Integer.MAX_VALUE));
    return new StatedSolution(machines, OptionalLong.empty());
  }

  /** Always in quotes, so that a semicolon starts no cell where that is the separator. */
  private static String asText(String name) {
    return "\""
        + (NOT_SAFE_AS_TEXT.matcher(name).matches() ? "'" : "")
        + name.replace("\"", "\"\"")
        + "\"";
  }

  private static StatedSolution readRows(TaskList tasks, DelimitedText table) {
    if (table.column("task") < 0 || table.column("machine") < 0) {
      throw new InputException(
          table.file()
              + ": expected a header with the columns task and machine, found "
              + Words.quote(String.join(",", table.header())));
    }
    long[] lengths = tasks.workload().lengths;
    int[] machineOfTask = new int[lengths.length];
    BitSet placed = new BitSet();
    for (DelimitedText.Row row : table.rows()) {
      if (row.isComment()) {
        continue;
      }
      int task = whole(table, row, "task");
      boolean exists = task >= 0 && task < lengths.length;
      String length = table.column("length") < 0 ? "" : row.cell(table.column("length"));
      if (!exists
          || (!length.isEmpty() && !canMean(length, tasks.objective().decimal(lengths[task])))) {
        throw new InvalidSolutionException(
            table.place(row)
                + "the instance has no task "
                + task
                + (length.isEmpty() ? "" : " of length " + length));
      }
      if (placed.get(task)) {
        throw new InvalidSolutionException(table.place(row) + "task " + task + " is placed twice");
      }
      machineOfTask[task] = whole(table, row, "machine");
      placed.set(task);
    }
    if (placed.nextClearBit(0) < lengths.length) {
      throw new InvalidSolutionException("task " + placed.nextClearBit(0) + " is on no machine");
    }
    return new StatedSolution(machineOfTask, claimIn(table, tasks.objective()));
  }

  private static OptionalLong claimIn(DelimitedText table, Objective objective) {
    for (DelimitedText.Row row : table.preamble()) {
      Matcher title = TITLE.matcher(row.cell(0));
      if (title.matches()) {
        if (Integer.parseInt(title.group(1)) > VERSION) {
          throw new InputException(
              table.place(row) + "schedule format " + title.group(1) + " needs a newer bco");
        }
        return OptionalLong.of(
            objective
                .costOf(new BigDecimal(title.group(2)))
                .orElseThrow(
                    () ->
                        new InvalidSolutionException(
                            table.place(row) + "no schedule has the makespan " + title.group(2))));
      }
    }
    return OptionalLong.empty();
  }

  private static boolean canMean(String cell, BigDecimal value) {
    return Stream.of(DecimalMark.values())
        .flatMap(mark -> mark.parse(cell).stream())
        .anyMatch(read -> read.compareTo(value) == 0);
  }

  private static int whole(DelimitedText table, DelimitedText.Row row, String heading) {
    String cell = row.cell(table.column(heading));
    for (DecimalMark mark :
        table.delimiter() == ';'
            ? List.of(DecimalMark.COMMA, DecimalMark.POINT)
            : List.of(DecimalMark.POINT, DecimalMark.COMMA)) {
      try {
        return mark.parse(cell).orElseThrow(ArithmeticException::new).intValueExact();
      } catch (ArithmeticException notThisWay) {
        // The other mark may do.
      }
    }
    throw table.expected(row, "a whole number as " + heading, cell);
  }
}
