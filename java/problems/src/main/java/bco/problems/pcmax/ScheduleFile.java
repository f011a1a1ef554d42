package bco.problems.pcmax;

import bco.kernel.problem.InputException;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The schedule file: a line with the format version and the makespan, then CSV, a task a row. */
final class ScheduleFile {
  private static final int VERSION = 1;
  private static final String COLUMNS = "task,length,machine";
  private static final Pattern TITLE =
      Pattern.compile("\"?# bco schedule (\\d{1,9}) makespan (\\d{1,19})[\",;\\s]*");
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");

  private ScheduleFile() {}

  static void write(Workload workload, int[] machineOfTask, long makespan, Writer out)
      throws IOException {
    out.write("# bco schedule " + VERSION + " makespan " + makespan + "\n" + COLUMNS + "\n");
    for (int task = 0; task < machineOfTask.length; task++) {
      out.write(task + "," + workload.lengths[task] + "," + machineOfTask[task] + "\n");
    }
  }

  /** Reads a schedule file with its rows in any order, or a bare list of each task's machine. */
  static StatedSolution read(Workload workload, Source source) {
    Tokens tokens = source.tokens();
    if (tokens.peek().replace("\"", "").toLowerCase(Locale.ROOT).startsWith("task")
        || tokens.peek().equals("\"")) {
      return readRows(workload, source);
    }
    int[] machines = new int[tokens.remaining()];
    Arrays.setAll(
        machines,
        task -> (int) tokens.nextNumber("a machine", Integer.MIN_VALUE, Integer.MAX_VALUE));
    return new StatedSolution(machines, OptionalLong.empty());
  }

  private static StatedSolution readRows(Workload workload, Source source) {
    int[] machineOfTask = new int[workload.tasks()];
    BitSet placed = new BitSet();
    OptionalLong claimed = OptionalLong.empty();
    boolean pastHeader = false;
    int number = 0;
    for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      String where = source.name() + ":" + ++number + ": ";
      Matcher title = TITLE.matcher(line);
      if (title.matches()) {
        if (Integer.parseInt(title.group(1)) > VERSION) {
          throw new InputException(
              where + "schedule format " + title.group(1) + " needs a newer bco");
        }
        claimed = OptionalLong.of(Long.parseUnsignedLong(title.group(2)));
        continue;
      }
      String[] cells =
          SEPARATOR.splitAsStream(line.replace("\"", "")).map(String::strip).toArray(String[]::new);
      if (line.startsWith("#") || String.join("", cells).isEmpty()) {
        continue;
      }
      if (pastHeader) {
        readRow(workload, cells, where, machineOfTask, placed);
      } else if (!String.join(",", cells).equalsIgnoreCase(COLUMNS)) {
        throw new InputException(
            where + "expected the header " + COLUMNS + ", found " + Words.quote(line));
      }
      pastHeader = true;
    }
    if (placed.nextClearBit(0) < workload.tasks()) {
      throw new InvalidSolutionException("task " + placed.nextClearBit(0) + " is on no machine");
    }
    return new StatedSolution(machineOfTask, claimed);
  }

  private static void readRow(
      Workload workload, String[] cells, String where, int[] machineOfTask, BitSet placed) {
    try {
      if (cells.length == 3) {
        int task = Integer.parseInt(cells[0]);
        long length = Long.parseLong(cells[1]);
        if (task < 0 || task >= workload.tasks() || workload.lengths[task] != length) {
          throw new InvalidSolutionException(
              where + "the instance has no task " + task + " of length " + length);
        }
        if (placed.get(task)) {
          throw new InvalidSolutionException(where + "task " + task + " is placed twice");
        }
        machineOfTask[task] = Integer.parseInt(cells[2]);
        placed.set(task);
        return;
      }
    } catch (NumberFormatException e) {
      // Reported below, like a row of the wrong width.
    }
    throw new InputException(
        where
            + "expected three whole numbers ("
            + COLUMNS
            + "), found "
            + Words.quote(String.join(",", cells)));
  }
}
