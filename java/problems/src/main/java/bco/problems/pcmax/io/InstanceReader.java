package bco.problems.pcmax.io;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.input.DelimitedText;
import bco.problems.input.FileKind;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Tells the formats of P||Cmax apart, says where that is in doubt, and hands a file to its reader.
 */
public final class InstanceReader {
  private InstanceReader() {}

  public static Optional<Detection> detect(Source file, Options options) {
    FileKind kind = FileKind.ofReadable(file);
    if (kind == FileKind.CMAX) {
      return fits(Format.P_CMAX);
    }
    if (kind == FileKind.CNF
        || kind == FileKind.TSPLIB
        || (kind == FileKind.COUNTED_PAIRS && !options.has("machines"))) {
      return Optional.empty();
    }
    if (OrlibReader.recognises(file)) {
      return fits(Format.ORLIB);
    }
    Optional<Character> delimiter =
        kind == FileKind.OTHER ? Optional.empty() : DelimitedText.delimiterOf(file);
    if (delimiter.isPresent() || options.has("column")) {
      return resembles(delimiter.orElse(',') == '\t' ? Format.TSV : Format.CSV);
    }
    Tokens tokens = file.tokens();
    tokens.skipTitle();
    if (!tokens.peek().matches("\"?[+-]?\\.?\\d.*")) {
      return Optional.empty();
    }
    List<Format> readings;
    try {
      readings = readingsOf(notationOf(file, options), options);
    } catch (InputException leftToTheReader) {
      readings = List.of();
    }
    return readings.isEmpty()
        ? resembles(options.has("machines") ? Format.LIST : Format.PLAIN)
        : readings.get(0) == Format.CUTTING_STOCK
            ? resembles(Format.CUTTING_STOCK)
            : fits(readings.get(0));
  }

  public static TaskList read(Input input) {
    Format format = Format.labelled(input.format());
    Options options = input.options();
    OptionalLong machines = options.number("machines", 1, Workload.MAX_MACHINES);
    FileKind kind = FileKind.ofReadable(input.source());
    boolean looksLikePlaces =
        kind == FileKind.COORDINATES || kind == FileKind.MATRIX || kind == FileKind.COUNTED_PAIRS;
    if (kind == FileKind.CNF
        || kind == FileKind.TSPLIB
        || (looksLikePlaces && !options.has("column") && !options.has("format"))) {
      throw kind.refusal(
          input.source(),
          ", and no list of tasks; leave out --machines and --problem"
              + ", or say where the lengths are with --column or --format list");
    }
    if (format == Format.CSV || format == Format.TSV) {
      DelimitedText table =
          DelimitedText.read(
              input.source(),
              format == Format.TSV ? '\t' : DelimitedText.delimiterOf(input.source()).orElse(','));
      int count = required(input, format, machines);
      return new TableReader(table, options, input.warnings()).read(count);
    }
    Notation notation = notationOf(input.source(), options);
    if (format == Format.ORLIB) {
      return OrlibReader.read(notation.source(), options, machines, input.warnings());
    }
    if (!options.has("format") && format != Format.P_CMAX) {
      new Doubts(input, notation, format).voice(readingsOf(notation, options), machines);
    }
    return new NumberReader(notation.source(), input.warnings())
        .read(
            format,
            format.givesMachines() ? (int) machines.orElse(0) : required(input, format, machines));
  }

  /** A plain file names its machines, so one that comes without --machines is more likely that. */
  private static List<Format> readingsOf(Notation notation, Options options) {
    List<Format> readings = new ArrayList<>(Readings.of(notation.source()));
    if (readings.containsAll(List.of(Format.CUTTING_STOCK, Format.PLAIN))
        && !options.has("machines")
        && !Readings.isSurelyCuttingStock(notation.source())) {
      Collections.swap(readings, 0, 1);
    }
    return readings;
  }

  private static Notation notationOf(Source file, Options options) {
    return Notation.of(file, options, rewritten -> Readings.of(rewritten).contains(Format.PLAIN));
  }

  private static int required(Input input, Format format, OptionalLong machines) {
    return (int)
        machines.orElseThrow(
            () ->
                new InputException(
                    input.source().name()
                        + " reads as "
                        + format.described()
                        + ", which has no machine count; give --machines"));
  }

  private static Optional<Detection> fits(Format format) {
    return Optional.of(Detection.fits(Words.label(format)));
  }

  private static Optional<Detection> resembles(Format format) {
    return Optional.of(Detection.resembles(Words.label(format)));
  }
}
