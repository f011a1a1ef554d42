package bco.study.plan;

import java.util.List;

/**
 * An option of {@code solve} with the values that a study gives it.
 *
 * @param place the file and line, for messages
 */
public record Factor(String option, List<String> values, String place) {}
