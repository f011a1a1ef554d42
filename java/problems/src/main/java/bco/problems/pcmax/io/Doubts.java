package bco.problems.pcmax.io;

import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.input.FileKind;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Warns of a format that was guessed for bare numbers, or refuses a guess that is too unsure. */
record Doubts(Input input, Notation notation, Format format) {
  void voice(List<Format> readings, OptionalLong machines) {
    if (readings.contains(Format.CUTTING_STOCK)) {
      if (readings.size() > 1 && !Readings.isSurelyCuttingStock(notation.source())) {
        warnReadAs(
            format.described()
                + ", but it also fits "
                + readings.get(1).described()
                + "; say which with --format");
      }
      return;
    }
    Tokens header = notation.source().tokens();
    header.skipTitle();
    requireSettled(readings, machines, header);
    if (FileKind.of(input.source()) == FileKind.PAIRS && format == Format.PLAIN) {
      warnReadAs(format.described() + "; if its rows are points, give --problem tsp");
    } else if (format == Format.LIST) {
      warnReadAs(
          "a bare list of "
              + Words.count(header.remaining(), "length")
              + ", since no header fits it; --format list confirms that");
    } else if (format == Format.PLAIN
        && machines.isPresent()
        && !header.peek().equals(Long.toString(machines.getAsLong()))) {
      warnReadAs(
          format.described()
              + ", on other machines than it names; if its first two numbers are lengths too, give --format list");
    }
    if (notation.commasWereMarks() && format == Format.LIST) {
      warn(
          "read the commas in "
              + input.source().name()
              + " as part of the numbers; --decimal confirms that, and --column takes them for a table's");
    }
  }

  private void requireSettled(List<Format> readings, OptionalLong machines, Tokens header) {
    // With --machines, bpplib and tasks-first give the same tasks, and machines-last has no use.
    boolean settled =
        readings.isEmpty()
            || readings.equals(List.of(Format.PLAIN))
            || (format == Format.BPPLIB && machines.isPresent());
    if (!settled) {
      throw new InputException(
          header.locate(
              "this can be read as "
                  + readings.stream().map(Format::described).collect(Collectors.joining(" or as "))
                  + (format == Format.PLAIN ? "" : ", but not as " + Format.PLAIN.described())
                  + "; say which with --format"
                  + (format == Format.BPPLIB ? ", or for bpplib give --machines" : "")));
    }
  }

  private void warnReadAs(String reading) {
    warn("read " + input.source().name() + " as " + reading);
  }

  private void warn(String warning) {
    input.warnings().accept(warning);
  }
}
