package bco.kernel.problem;

import bco.kernel.Learning;
import java.util.Optional;

/** Reads {@code --learning} for the algorithms that can learn. */
public final class LearningOption {
  private static final String NAME = "learning";

  private LearningOption() {}

  /**
   * Returns the rule that the user asked for, if any.
   *
   * @param alternatives how many components compete in one choice; all start equally likely
   */
  public static Optional<Learning> read(
      Options options, long components, int alternatives, Learning.Members members) {
    if (!options.has(NAME)) {
      return Optional.empty();
    }
    double constant = options.decimal(NAME, 0, 1, 0);
    if (constant == 0) {
      return Optional.empty();
    }
    if (constant == 1) {
      throw InputException.ofOption("learning", "must be below 1, or the search may not converge");
    }
    if (components > Learning.MAX_COMPONENTS) {
      throw InputException.ofOption(
          "learning",
          "would keep "
              + components
              + " probabilities for this instance, and the limit is "
              + Learning.MAX_COMPONENTS);
    }
    return Optional.of(
        new Learning(constant, (int) components, 1.0 / Math.max(2, alternatives), false, members));
  }
}
