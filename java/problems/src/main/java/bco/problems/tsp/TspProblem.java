package bco.problems.tsp;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Generator;
import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import bco.problems.tsp.io.CityGenerator;
import bco.problems.tsp.io.TsplibHeader;
import bco.problems.tsp.io.TsplibReader;
import bco.problems.tsp.model.Cities;
import java.util.List;
import java.util.Optional;

/** The entry point of the TSP. A solution gives the cities in the order of their visits. */
public final class TspProblem implements Problem {
  static final String NAME = "tsp";
  private static final String TSPLIB = "tsplib";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> formats() {
    return List.of(TSPLIB);
  }

  @Override
  public Optional<Detection> detect(Source source, Options options) {
    return TsplibHeader.begins(source) ? Optional.of(Detection.fits(TSPLIB)) : Optional.empty();
  }

  @Override
  public Instance read(Input input) {
    TsplibReader reader = new TsplibReader(input.source());
    Cities cities = reader.read();
    return new TspInstance(reader.name(), cities);
  }

  @Override
  public List<String> algorithms() {
    return List.of("bcoi", "bcoc");
  }

  @Override
  public Optional<Generator> generator() {
    return Optional.of(new CityGenerator());
  }
}
