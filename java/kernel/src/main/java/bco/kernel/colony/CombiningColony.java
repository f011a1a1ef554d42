package bco.kernel.colony;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.CombiningBee;
import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * BCOi with bees that combine. That loses nothing, so every bee follows in each pass, and loyalty
 * decides who may recruit. The guests stand for the bees of other ranks.
 */
final class CombiningColony<B extends CombiningBee<B>> extends TransformingColony
    implements DanceFloor {
  private static final int TURNS_PER_LEADERS_TURN = 16;

  /** The part of a run for starting bees. So the colony fits the machine and the instance. */
  private static final double STARTING_SHARE = 0.2;

  /**
   * Beyond this many bees on all ranks, the share falls as they grow. A larger colony needs more
   * passes to agree, so four times the time, or the ranks, buys twice the bees and twice the
   * passes.
   */
  private static final double BEES_AT_THE_FULL_SHARE = 32;

  /** With fewer bees than this on all ranks, another is worth more than the time that it takes. */
  private static final int FEW_BEES = 24;

  private static final double SHARE_FOR_FEW = 0.45;

  /** The colony's own, then the guests. */
  private final B[] bees;

  /** Those of them that had a solution when the pass began. */
  private final B[] present;

  private final BackwardPass<B> backwardPass;
  private final int size;
  private final boolean sizeIsABound;
  private final int passes;
  private final boolean hasLeader;
  private int started;
  private int pass = 1;
  private int turn;
  private long turnsTaken;
  private long turnsAtLastDance;
  private long dancesWritten;
  private long dancesWelcomed;
  private long costBefore = Incumbent.NONE;
  private long movesBefore;
  private boolean starting = true;
  private boolean adoptedIsWaiting;

  @SuppressWarnings("unchecked")
  CombiningColony(
      Algorithm.Combining<B> algorithm,
      ColonySettings settings,
      Customs customs,
      boolean sizeIsABound,
      ColonyHive hive,
      Budget budget,
      LongConsumer onImprovement) {
    super(algorithm.search(), hive, budget, onImprovement);
    bees = (B[]) algorithm.search().bees().create(hive).toArray(new CombiningBee<?>[0]);
    present = bees.clone();
    backwardPass = new BackwardPass<>(present, settings, customs, hive.random());
    size = settings.bees();
    this.sizeIsABound = sizeIsABound;
    passes = settings.passes();
    hasLeader = hive.rank() == 0;
  }

  @Override
  boolean advance() {
    if (adoptedIsWaiting && started > 0) {
      if (best.cost() < bees[0].cost()) {
        bees[0].adopt(best.solution());
      }
      adoptedIsWaiting = false;
    }
    if (starting) {
      startNextBee();
      return false;
    }
    if (turn == 0) {
      callRecruiters();
    }
    takeTurn(turn);
    turnsTaken++;
    if (hasLeader && turnsTaken % TURNS_PER_LEADERS_TURN == 0) {
      takeTurn(0);
    }
    turn = (turn + 1) % started;
    return turn == 0 && endPass();
  }

  @Override
  boolean beesMayRest() {
    return true;
  }

  @Override
  public RecruitmentCounts recruitmentCounts() {
    return backwardPass.counts();
  }

  /** Copies of the best in every colony would leave nothing to combine. */
  @Override
  void welcomeAdopted() {
    adoptedIsWaiting = hasLeader;
  }

  @Override
  public int beesAtWork() {
    return started;
  }

  @Override
  public int residents() {
    return size;
  }

  @Override
  public @Nullable ImprovingBee<?> resident(int index) {
    return index < started ? bees[index] : null;
  }

  @Override
  public boolean hasDancer() {
    return started > 0;
  }

  @Override
  public boolean isTimeToDance() {
    boolean due = starting || turnsTaken - turnsAtLastDance >= started / (bees.length - size);
    turnsAtLastDance = due ? turnsTaken : turnsAtLastDance;
    return due;
  }

  @Override
  public void writeDance(int[] target) {
    bees[(int) (dancesWritten++ % started)].writeDance(target);
  }

  @Override
  public void welcome(int[] dance) {
    bees[size + (int) (dancesWelcomed++ % (bees.length - size))].readDance(dance);
  }

  private void startNextBee() {
    B bee = bees[started++];
    bee.start(best);
    spend(bee.movesToStart());
    keepIfBest(bee);
    if (hasLeader && started > 1 && !mustStop()) {
      combine(bees[0], bee);
    }
    budget.readClock();
    starting =
        started < size
            && (!sizeIsABound
                || budget.progress() * (started + 0.5) / started
                    < startingShare(started * hive.ranks()));
  }

  private static double startingShare(int beesOfAllRanks) {
    return beesOfAllRanks < FEW_BEES
        ? SHARE_FOR_FEW
        : STARTING_SHARE * Math.min(1, BEES_AT_THE_FULL_SHARE / beesOfAllRanks);
  }

  private void callRecruiters() {
    int guests = (int) Math.min(dancesWelcomed, bees.length - size);
    System.arraycopy(bees, size, present, started, guests);
    backwardPass.callRecruiters(started + guests, pass, budget.iterations());
  }

  private void takeTurn(int bee) {
    if (!mustStop() && forwardPass(bees[bee])) {
      int recruiter = backwardPass.recruiterFor(bee);
      if (recruiter == bee) {
        budget.spend(1);
      } else {
        combine(bees[bee], present[recruiter]);
      }
    }
    budget.raiseBound(bees[bee].provenBound());
  }

  private void combine(B follower, B recruiter) {
    // Every turn costs something, or no limit would be reached.
    spend(Math.max(1, follower.combine(recruiter)));
    keepIfBest(follower);
  }

  /** Says whether that was the iteration's last pass. */
  private boolean endPass() {
    pass = pass % passes + 1;
    if (pass > 1) {
      return false;
    }
    if (best.cost() == costBefore) {
      prove(budget.moves() - movesBefore);
    }
    costBefore = best.cost();
    movesBefore = budget.moves();
    return true;
  }
}
