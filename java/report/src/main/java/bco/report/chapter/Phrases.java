package bco.report.chapter;

import bco.report.analysis.Comparison;
import bco.report.analysis.Speedup;
import bco.report.page.Value;
import bco.report.stats.Estimates;
import bco.report.stats.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Puts estimates and comparisons into words. */
public final class Phrases {
  private static final int MOST_NAMES = 4;
  private static final double MOST_SEEDS = 5000;

  private Phrases() {}

  /** The answer says once that times are projected, so names need not. */
  static String quoted(String name) {
    return "“" + name.replace(" (projected)", "") + "”";
  }

  /** Names the first few, and counts the rest. */
  static String listed(List<String> items) {
    List<String> shown =
        items.size() > MOST_NAMES
            ? Stream.concat(
                    items.stream().limit(MOST_NAMES - 1),
                    Stream.of(items.size() - MOST_NAMES + 1 + " more"))
                .toList()
            : items;
    return shown.size() < 2
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, shown.size() - 1))
            + " and "
            + shown.get(shown.size() - 1);
  }

  static String number(double value) {
    return Value.rounded(value).shown();
  }

  static String of(Speedup speedup) {
    Interval value = speedup.value();
    return (speedup.kind() == Speedup.Kind.AT_LEAST ? "at least " : "")
        + number(value.estimate())
        + (Double.isNaN(value.low()) ? "" : " (" + range(value, "") + ")");
  }

  /** Returns the verdict on the first of the two, for a table. */
  static String verdict(Comparison comparison) {
    return switch (comparison.verdict()) {
      case BETTER -> "better" + where(comparison);
      case WORSE -> "worse" + where(comparison);
      case INSTANCES_DISAGREE -> "instances disagree";
      case SAME -> "the same";
      case CANNOT_TELL -> "cannot tell";
    };
  }

  /** Returns the verdict with its evidence. */
  public static String inFull(Comparison comparison) {
    return verdict(comparison)
        + switch (comparison.verdict()) {
          case BETTER, WORSE ->
              (where(comparison).isEmpty() ? " (" : " (over all instances: ")
                  + evidence(comparison)
                  + ")";
          case INSTANCES_DISAGREE ->
              " (better " + on(comparison.betterOn()) + ", worse " + on(comparison.worseOn()) + ")";
          case SAME -> " in every run";
          case CANNOT_TELL -> " (" + evidence(comparison) + "; " + seeds(comparison) + ")";
        };
  }

  static String evidence(Comparison comparison) {
    Interval effect = comparison.effect();
    String unit = comparison.isInPercent() && !comparison.isByTime() ? "%" : "";
    return "won "
        + comparison.wins()
        + ", lost "
        + comparison.losses()
        + "; "
        + (comparison.isByTime()
            ? "equal values, " + number(effect.estimate()) + " times as fast"
            : "gain " + number(effect.estimate()) + unit)
        + (Double.isNaN(effect.low()) ? "" : ", " + range(effect, unit));
  }

  static String seeds(Comparison comparison) {
    if (comparison.hasOnePair()) {
      return "one seed cannot tell, and it takes at least " + Estimates.FEWEST_RUNS;
    }
    double seeds = comparison.seedsThatWouldTell();
    return seeds <= MOST_SEEDS
        ? "about "
            + new BigDecimal(seeds).round(new MathContext(2, RoundingMode.UP)).toPlainString()
            + " seeds would tell"
        : "so small a difference would take over " + (int) MOST_SEEDS + " seeds";
  }

  private static String range(Interval value, String unit) {
    return number(value.low())
        + (Double.isInfinite(value.high()) ? " or more" : " to " + number(value.high()) + unit);
  }

  private static String where(Comparison comparison) {
    return comparison.holdsOverall()
        ? ""
        : " " + on(comparison.betterOn().isEmpty() ? comparison.worseOn() : comparison.betterOn());
  }

  private static String on(List<String> instances) {
    return instances.isEmpty() ? "over all" : "on " + listed(instances);
  }
}
