package bco.parallel;

/** How ranks divide a search, and what they tell each other. */
public enum Strategy {
  /** One colony. */
  SEQUENTIAL,
  /** Independent colonies that divide the limits. */
  DBCO,
  /** Independent colonies that divide the bees. */
  BBCO,
  /** Independent colonies of varied sizes that divide the limits. */
  MBCO,
  /** All ranks adopt the global best, ten times a run. */
  CBCO_FIXED,
  /** All ranks adopt the global best, ten times a run for each rank. */
  CBCO_SCALED,
  /** Workers post to, and ask, a master that only keeps the best solution. */
  BLACKBOARD,
  /** Each rank passes improvements to its predecessor. */
  RING;

  private static final int EXCHANGES = 10;

  /** Says whether ranks take different colony sizes, unless the user sets one. */
  public boolean variesColonies() {
    return this != SEQUENTIAL && this != DBCO && this != BBCO;
  }

  public boolean dividesLimits() {
    return this == DBCO || this == MBCO;
  }

  /** Says whether ranks share what they find, each searching for the whole limit. */
  public boolean cooperates() {
    return isAsynchronous() || exchanges(1) > 0;
  }

  /** Says whether what a rank hears can depend on timing, even under a work limit. */
  public boolean isAsynchronous() {
    return this == BLACKBOARD || this == RING;
  }

  /** Returns how often all ranks stop to exchange in a full run. */
  public int exchanges(int ranks) {
    return this == CBCO_FIXED ? EXCHANGES : this == CBCO_SCALED ? EXCHANGES * ranks : 0;
  }
}
