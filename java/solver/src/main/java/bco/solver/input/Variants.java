package bco.solver.input;

import bco.kernel.Variant;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.strategy.Lattice;
import bco.parallel.strategy.Variation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The topologies, migration policies, loyalty functions and recruitment rules on offer beyond the
 * dissertation's.
 */
public record Variants(List<Variant> all, Map<Variant, Plugin> plugged) {
  public static final Variants BUILT_IN =
      new Variants(List.of(Lattice.torus, Lattice.hypercube, Variation.BEST), Map.of());

  /** Adds more, and refuses a name that cannot be typed or is taken. */
  public Variants and(List<Variant> more, Map<Variant, Plugin> jars) {
    Variants joined = new Variants(Stream.concat(all.stream(), more.stream()).toList(), jars);
    for (RunOption option :
        List.of(
            RunOption.STRATEGY, RunOption.MIGRATION, RunOption.LOYALTY, RunOption.RECRUITMENT)) {
      Set<String> seen = new HashSet<>();
      for (String name : joined.namesFor(option)) {
        if (!ProblemNames.isUsable(name) || !seen.add(name)) {
          throw new InputException(
              "a plugin offers "
                  + Words.quote(name)
                  + " for --"
                  + Words.label(option)
                  + ", which is taken, or has more than small letters, digits and hyphens");
        }
      }
    }
    return joined;
  }

  /** Returns all values of an option, the dissertation's first. */
  public List<String> namesFor(RunOption option) {
    return Stream.concat(
            option.help().choices().stream(),
            all.stream().filter(variant -> serves(variant, option)).map(Variant::name))
        .toList();
  }

  public <V extends Variant> Optional<V> find(Class<V> kind, String name) {
    return all.stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .filter(variant -> variant.name().equals(name))
        .findFirst();
  }

  private static boolean serves(Variant variant, RunOption option) {
    return switch (option) {
      case STRATEGY -> variant instanceof Variant.Topology;
      case MIGRATION -> variant instanceof Variant.Migration;
      case LOYALTY -> variant instanceof Variant.LoyaltyFunction;
      case RECRUITMENT -> variant instanceof Variant.RecruitmentRule;
      default -> false;
    };
  }
}
