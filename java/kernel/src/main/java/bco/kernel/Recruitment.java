package bco.kernel;

/** How an uncommitted bee picks the loyal bee to follow (§4.2.3.12). */
public enum Recruitment {
  /** In proportion to quality. */
  ROULETTE,
  /** The better of two recruiters drawn uniformly, with replacement. */
  TOURNAMENT,
  /** In proportion to rank: 1 for the worst recruiter, and the mean rank for ties. */
  RANK,
  /** In proportion to the distance from the colony's mean quality. */
  DISRUPTIVE,
  /** Each as likely, which keeps the most variety. It is not the dissertation's. */
  UNIFORM
}
