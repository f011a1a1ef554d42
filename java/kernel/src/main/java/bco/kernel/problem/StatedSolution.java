package bco.kernel.problem;

import java.util.OptionalLong;

/** A solution read from a file, not yet checked, with the cost that the file claims for it. */
@SuppressWarnings("ArrayRecordComponent")
public record StatedSolution(int[] solution, OptionalLong claimedCost) {}
