package bco.problems.sat;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Generator;
import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import bco.problems.input.FileKind;
import java.util.List;
import java.util.Optional;

/** The entry point of SAT. */
public final class SatProblem implements Problem {
  static final String NAME = "sat";
  private static final String DIMACS = "dimacs";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> formats() {
    return List.of(DIMACS);
  }

  @Override
  public Optional<Detection> detect(Source source, Options options) {
    return FileKind.ofReadable(source) == FileKind.CNF
        ? Optional.of(Detection.fits(DIMACS))
        : Optional.empty();
  }

  @Override
  public Instance read(Input input) {
    return new SatInstance(DimacsReader.read(input.source(), input.warnings()));
  }

  @Override
  public List<String> algorithms() {
    return List.of(
        "prob-bcoi", "walk-bcoi", "rand-bcoi", "probsat", "walksat", "rand", "schoening");
  }

  @Override
  public List<OptionHelp> algorithmOptions() {
    return List.of(
        new OptionHelp("evaluation", "NAME", "sat walk-bcoi: min-ev1, or min-ev2 (default)."));
  }

  @Override
  public Optional<Generator> generator() {
    return Optional.of(new RandomSatGenerator());
  }
}
