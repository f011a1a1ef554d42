package bco.kernel;

/**
 * The parameters of a colony that no problem defines.
 *
 * @param bees the size of the colony (B)
 * @param passes forward passes in an iteration (NC)
 */
public record ColonySettings(int bees, int passes, Loyalty loyalty, Recruitment recruitment) {
  /** The dissertation's best setting in its parallel experiments. */
  public static final ColonySettings DISSERTATION =
      new ColonySettings(10, 10, Loyalty.P0, Recruitment.ROULETTE);

  /** One bee and no backward pass: how a standalone heuristic runs. */
  public static final ColonySettings LONE_BEE = DISSERTATION.withSize(1, 1);

  /** Refuses a colony without bees or passes. */
  public ColonySettings {
    if (bees < 1 || passes < 1) {
      throw new IllegalArgumentException(
          "a colony needs a bee and a pass, not " + bees + " and " + passes);
    }
  }

  /** Returns these settings with another B and NC. */
  public ColonySettings withSize(int newBees, int newPasses) {
    return new ColonySettings(newBees, newPasses, loyalty, recruitment);
  }
}
