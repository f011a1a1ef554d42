package bco.study.plan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An instance file of a plan.
 *
 * @param name the path as seen from the plan
 * @param options what the plan sets for this instance alone
 */
public record PlannedInstance(
    Path file, String name, Optional<BigDecimal> optimum, List<Factor> options, String place) {}
