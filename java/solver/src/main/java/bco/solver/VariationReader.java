package bco.solver;

import bco.kernel.ColonySettings;
import bco.kernel.Variant;
import bco.kernel.colony.Customs;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.parallel.strategy.Graph;
import bco.parallel.strategy.Lattice;
import bco.parallel.strategy.Strategy;
import bco.parallel.strategy.Variation;
import bco.solver.input.Plugin;
import bco.solver.input.RunOption;
import bco.solver.input.Variants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the options that may name a plugin's part of the method. */
public final class VariationReader {
  /**
   * The parameter that makes a plugin's code part of a run's identity. Its space keeps it apart
   * from options.
   */
  public static final String JARS = "variant jars";

  private static final int HASH_DIGITS = 12;

  private final Options options;
  private final Variants variants;
  private final List<Variant> used = new ArrayList<>();
  private Customs customs = Customs.NONE;

  VariationReader(Options options, Variants variants) {
    this.options = options;
    this.variants = variants;
  }

  /**
   * Returns the settings with the loyalty and the recruitment asked for, where those are the
   * dissertation's.
   */
  ColonySettings rulesOf(ColonySettings defaults) {
    String loyalty = choice(RunOption.LOYALTY, Words.label(defaults.loyalty()));
    String recruitment = choice(RunOption.RECRUITMENT, Words.label(defaults.recruitment()));
    customs =
        new Customs(
            use(Variant.LoyaltyFunction.class, loyalty).orElse(null),
            use(Variant.RecruitmentRule.class, recruitment).orElse(null));
    return new ColonySettings(
        defaults.bees(),
        defaults.passes(),
        constant(loyalty, defaults.loyalty()),
        constant(recruitment, defaults.recruitment()));
  }

  Variation variationOf(Layout layout) {
    Strategy strategy = layout.strategy();
    new Options(Map.of("strategy", layout.strategyName()))
        .choice("strategy", variants.namesFor(RunOption.STRATEGY), "");
    boolean migrates =
        isGiven(
            RunOption.MIGRATION, layout, strategy == Strategy.GRAPH || strategy == Strategy.RING);
    Variant.Migration migration =
        migrates
            ? use(Variant.Migration.class, choice(RunOption.MIGRATION, "")).orElseThrow()
            : Variation.BEST;
    long interval =
        isGiven(RunOption.EXCHANGE_INTERVAL, layout, strategy.cooperates())
            ? options.number(Words.label(RunOption.EXCHANGE_INTERVAL), 1, Integer.MAX_VALUE, 1)
            : 0;
    Optional<Variant.Topology> topology =
        use(Variant.Topology.class, layout.strategyName())
            .or(
                () ->
                    migration.equals(Variation.BEST)
                        ? Optional.empty()
                        : Optional.of(Lattice.ring));
    String jars =
        used.stream()
            .map(variants.plugged()::get)
            .filter(Objects::nonNull)
            .map(Plugin::sha256)
            .distinct()
            .sorted()
            .collect(Collectors.joining());
    if (!jars.isEmpty()) {
      options.note(JARS, "#" + Fingerprint.ofText(jars).hex().substring(0, HASH_DIGITS));
    }
    try {
      return new Variation(
          customs,
          topology.map(rule -> new Graph(rule, layout.ranks())).orElse(null),
          migration,
          interval);
    } catch (IllegalArgumentException misfit) {
      throw InputException.ofOption("strategy", String.valueOf(misfit.getMessage()));
    }
  }

  /** An option that the problem has read is the problem's own. */
  private boolean isGiven(RunOption option, Layout layout, boolean applies) {
    boolean given = options.unread().containsKey(Words.label(option));
    if (given && !applies) {
      throw InputException.ofInapplicableOption(
          Words.label(option), "has no meaning for --strategy " + layout.strategyName());
    }
    return given;
  }

  private String choice(RunOption option, String fallback) {
    return options.choice(Words.label(option), variants.namesFor(option), fallback);
  }

  private <V extends Variant> Optional<V> use(Class<V> kind, String name) {
    Optional<V> variant = variants.find(kind, name);
    variant.ifPresent(used::add);
    return variant;
  }

  private static <E extends Enum<E>> E constant(String label, E otherwise) {
    return Arrays.stream(otherwise.getDeclaringClass().getEnumConstants())
        .filter(each -> Words.label(each).equals(label))
        .findFirst()
        .orElse(otherwise);
  }
}
