package bco.kernel.colony;

/**
 * What happened in a colony's backward passes (§8.8).
 *
 * @param recruiters loyal bees, summed over the passes
 * @param allEqual passes in which every bee had the same evaluation, so that none was judged
 * @param allLoyal other passes in which every bee stayed loyal
 */
public record RecruitmentCounts(
    long backwardPasses, long recruiters, long allEqual, long allLoyal) {
  public static final RecruitmentCounts NONE = new RecruitmentCounts(0, 0, 0, 0);

  public RecruitmentCounts plus(RecruitmentCounts other) {
    return new RecruitmentCounts(
        backwardPasses + other.backwardPasses,
        recruiters + other.recruiters,
        allEqual + other.allEqual,
        allLoyal + other.allLoyal);
  }
}
