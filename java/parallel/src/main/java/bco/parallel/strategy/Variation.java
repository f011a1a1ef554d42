package bco.parallel.strategy;

import bco.kernel.Variant;
import bco.kernel.colony.Customs;
import org.jspecify.annotations.Nullable;

/**
 * How a search departs from the dissertation's strategies and rules.
 *
 * @param graph replaces the strategy's own topology
 * @param interval the least iterations between exchanges, or 0 for the strategy's own pace
 */
public record Variation(
    Customs customs, @Nullable Graph graph, Variant.Migration migration, long interval) {
  public static final Variant.Migration BEST = () -> "best";
  public static final Variation NONE = new Variation(Customs.NONE, null, BEST, 0);
}
