package bco.kernel.colony;

import bco.kernel.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A plugin's rules for the backward pass. Each that is there replaces the one in the colony's
 * settings.
 */
public record Customs(
    Variant.@Nullable LoyaltyFunction loyalty, Variant.@Nullable RecruitmentRule recruitment) {
  public static final Customs NONE = new Customs(null, null);
}
