package bco.problems.sat;

import bco.kernel.problem.Generator;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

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
  public Optional<String> detectFormat(Source source) {
    return DimacsReader.recognises(source) ? Optional.of(DIMACS) : Optional.empty();
  }

  @Override
  public Instance read(Source source, String format, Options options, Consumer<String> warnings) {
    return new SatInstance(DimacsReader.read(source, warnings));
  }

  @Override
  public List<String> algorithms() {
    return List.of(
        "prob-bcoi", "walk-bcoi", "rand-bcoi", "probsat", "walksat", "rand", "schoening");
  }

  @Override
  public List<OptionHelp> readingOptions() {
    return List.of();
  }

  @Override
  public List<OptionHelp> algorithmOptions() {
    return List.of(
        new OptionHelp("moves", "NCT", "sat colonies: each bee's flips in a forward pass."),
        new OptionHelp("evaluation", "NAME", "sat walk-bcoi: min-ev1, or min-ev2 (default)."));
  }

  @Override
  public Generator generator() {
    return new RandomSatGenerator();
  }
}
