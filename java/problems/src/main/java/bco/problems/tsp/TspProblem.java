package bco.problems.tsp;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Generator;
import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import bco.problems.places.Places;
import bco.problems.tsp.io.CityGenerator;
import java.util.List;
import java.util.Optional;

/** The entry point of the TSP. A solution gives the cities in the order of their visits. */
public final class TspProblem implements Problem {
  static final String NAME = "tsp";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> formats() {
    return List.of(Places.POINTS, Places.TSPLIB, Places.MATRIX);
  }

  @Override
  public Optional<Detection> detect(Source source, Options options) {
    return options.has("centers") ? Optional.empty() : Places.detect(source, options);
  }

  @Override
  public Instance read(Input input) {
    return new TspInstance(Places.read(input).checkedForRounding(input));
  }

  @Override
  public List<String> algorithms() {
    return List.of("bcoi", "bcoc");
  }

  @Override
  public List<OptionHelp> readingOptions() {
    return Places.OPTIONS;
  }

  @Override
  public Optional<Generator> generator() {
    return Optional.of(new CityGenerator());
  }
}
