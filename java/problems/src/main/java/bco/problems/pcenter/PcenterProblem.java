package bco.problems.pcenter;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Generator;
import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import bco.problems.input.FileKind;
import bco.problems.places.Places;
import java.util.List;
import java.util.Optional;

/** The entry point of p-center: choose p nodes so that the farthest node is near one of them. */
public final class PcenterProblem implements Problem {
  static final String NAME = "pcenter";
  private static final String PMED = "pmed";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> formats() {
    return List.of(PMED, Places.TSPLIB, Places.POINTS, Places.MATRIX);
  }

  @Override
  public Optional<Detection> detect(Source source, Options options) {
    FileKind kind = FileKind.ofReadable(source);
    Optional<Detection> graph =
        kind == FileKind.OTHER || kind == FileKind.PAIRS || kind == FileKind.TABLE
            ? PmedReader.detect(source, PMED)
            : Optional.empty();
    if (graph.filter(Detection::fits).isPresent() || !options.has("centers")) {
      return graph;
    }
    return Places.detect(source, options)
        .or(() -> kind == FileKind.TABLE ? Optional.of(Detection.resembles(Places.POINTS)) : graph);
  }

  @Override
  public Instance read(Input input) {
    FileKind kind = FileKind.ofReadable(input.source());
    if (input.format().equals(PMED)
        && (kind == FileKind.OTHER
            || kind == FileKind.TABLE
            || PmedReader.detect(input.source(), PMED).isPresent())) {
      return new PcenterInstance(PmedReader.read(input));
    }
    if (input.format().equals(PMED) || !input.options().has("centers")) {
      throw kind.refusal(
          input.source(),
          kind == FileKind.CNF || kind == FileKind.CMAX
              ? ", and no network"
              : ", which does not say how many centers to choose; give --centers");
    }
    Places places = Places.read(input).toHundredths().checkedForRounding(input);
    if (places.cities().count > Sites.MAX_PLACES) {
      throw new InputException(
          input.source().name()
              + " has "
              + places.cities().count
              + " places, and p-center takes up to "
              + Sites.MAX_PLACES);
    }
    return new PcenterInstance(
        new Sites(places, input.options().integer("centers", 1, places.cities().count, 1)));
  }

  @Override
  public List<String> algorithms() {
    return List.of("bcoi", "bcoc");
  }

  @Override
  public List<OptionHelp> readingOptions() {
    return List.of(
        new OptionHelp(
            "centers",
            "P",
            "pcenter: the number of centers, in place of the file's if it has one."));
  }

  @Override
  public Optional<Generator> generator() {
    return Optional.of(new NetworkGenerator());
  }
}
