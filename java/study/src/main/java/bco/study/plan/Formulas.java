package bco.study.plan;

import bco.kernel.Objective;
import bco.kernel.problem.Durations;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.solver.input.RunOption;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Values that depend on the instance: {@code "20ms * n"} for limits, {@code "optimum + 1%"} for
 * targets.
 */
final class Formulas {

  private static final Pattern SCALED = Pattern.compile("(.+?)\\s*\\*\\s*([a-z]+)");
  private static final Pattern RELATIVE =
      Pattern.compile("(optimum|bound)(?:\\s*([+-]\\s*\\d{1,15}(?:\\.\\d{1,15})?)\\s*(%?))?");

  private Formulas() {}

  static String resolve(
      String option, String text, Instance instance, Optional<BigDecimal> optimum) {
    Matcher scaled = SCALED.matcher(text.strip());
    if (scaled.matches() && RunOption.LIMITS.contains(option)) {
      return times(option, scaled.group(1), size(option, scaled.group(2), instance));
    }
    Matcher relative = RELATIVE.matcher(text.strip());
    if (!option.equals("target") || !relative.matches()) {
      return text;
    }
    Objective objective = instance.objective();
    boolean fromBound = relative.group(1).equals("bound");
    if (fromBound && instance.lowerBound() == Objective.NO_BOUND) {
      throw InputException.ofOption("target", "needs a bound, and this problem gives none");
    }
    BigDecimal base =
        fromBound
            ? objective.decimal(instance.lowerBound())
            : optimum.orElseThrow(
                () ->
                    InputException.ofOption(
                        "target",
                        "needs this instance's optimum; list it as {path = \"...\", optimum = N}"));
    BigDecimal margin =
        relative.group(2) == null
            ? BigDecimal.ZERO
            : new BigDecimal(relative.group(2).replaceAll("\\s", ""));
    BigDecimal target =
        base.add(
            "%".equals(relative.group(3)) ? base.abs().multiply(margin).movePointLeft(2) : margin);
    return (objective.real()
            ? target.round(MathContext.DECIMAL64)
            : target.setScale(
                objective.decimals(),
                objective.maximised() ? RoundingMode.CEILING : RoundingMode.FLOOR))
        .toString();
  }

  /**
   * Multiplies a limit of time or work. Text that is no such limit is returned for its reader to
   * refuse.
   */
  static String times(String option, String limit, long factor) {
    BigDecimal multiplier = BigDecimal.valueOf(factor);
    if (option.equals("time")) {
      return Durations.parse(limit)
          .map(
              nanos ->
                  nanos.multiply(multiplier).movePointLeft(9).stripTrailingZeros().toPlainString()
                      + "s")
          .orElse(limit);
    }
    try {
      return new Options(Map.of(option, limit))
          .exact(option)
          .orElseThrow()
          .multiply(multiplier)
          .setScale(0, RoundingMode.CEILING)
          .toPlainString();
    } catch (InputException noNumber) {
      return limit;
    }
  }

  private static long size(String option, String name, Instance instance) {
    Map<String, Long> dimensions = instance.dimensions();
    Long size =
        name.equals("n") && !dimensions.isEmpty()
            ? dimensions.values().iterator().next()
            : dimensions.get(name);
    if (size == null) {
      throw InputException.ofOption(
          option,
          "can be scaled by n, " + String.join(" or ", dimensions.keySet()) + ", not by " + name);
    }
    return size;
  }
}
