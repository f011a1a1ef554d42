package bco.problems.pcenter;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Generator;
import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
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
    return List.of(PMED);
  }

  @Override
  public Optional<Detection> detect(Source source, Options options) {
    return PmedReader.detect(source, PMED);
  }

  @Override
  public Instance read(Input input) {
    return new PcenterInstance(PmedReader.read(input));
  }

  @Override
  public List<String> algorithms() {
    return List.of("bcoi", "bcoc");
  }

  @Override
  public List<OptionHelp> readingOptions() {
    return List.of(
        new OptionHelp("centers", "P", "pcenter: the number of centers, in place of the file's."));
  }

  @Override
  public Optional<Generator> generator() {
    return Optional.of(new NetworkGenerator());
  }
}
