package bco.problems.pcmax.exact;

import bco.kernel.Hive;
import bco.problems.pcmax.model.Powers;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;

/**
 * A colony's exact search. It tries one capacity after another, and finds a schedule under it,
 * refutes it, or gives up for now. A try dives, searches the bottom of the tree, and goes down
 * again from higher up: mostly a little, now and then much, and the higher, the longer it then
 * searches.
 */
public final class Scout {
  /**
   * The linear algebra is dense, so memory grows with the square of this, and time with the cube.
   */
  private static final int MOST_KINDS = 2000;

  private static final int MOST_TASKS_A_MACHINE = 500;

  /** The numbers of a dance that hold patterns. */
  private static final int ROOM_FOR_PATTERNS = 256;

  private static final int FEWEST_DEAD_ENDS = 3;

  /** Each height leaves so many times as many machines empty, and comes half as often. */
  private static final double CLIMB = 1.6;

  /** From this height on the search branches from the start, which proofs need. */
  private static final int BRANCHING_HEIGHT = 3;

  /** The machines to empty are drawn from so many times as many, the last ones filled. */
  private static final int CHOICE = 3;

  /** After its first dead end, a try gets this share of its effort again, for each failure. */
  private static final double PERSISTENCE = 0.5;

  /** The effort, for each failure, after which a hard refutation of a root is put off. */
  private static final long PATIENCE = 1_000_000;

  // Where a whole tree is within reach, every second rank turns to it once dives have failed.
  private static final int MOST_MACHINES_TO_PROVE = 200;
  private static final int RESTARTS_BEFORE_PROVING = 4;

  private final Effort effort = new Effort();
  private final TaskKinds kinds;
  private final Remainder remainder;
  private final Bracket bracket;
  private final Tree tree;

  private final long largestCapacity;
  private final boolean isProver;
  private boolean trying;
  private boolean found;
  private long best;
  private int failures;
  private long start;
  private long deadline;
  private int restarts;
  private long deadEndsLeft;

  /** The workload must be one that {@linkplain #suits suits}. */
  public Scout(Workload workload, SortedLengths lengths, long bound, Hive hive) {

    isProver = hive.rank() % 2 == 1 && workload.machines <= MOST_MACHINES_TO_PROVE;

    remainder = new Remainder(lengths, workload.machines, mostTasks(workload, lengths));
    bracket = new Bracket(workload.machines, bound, hive.rank(), hive.ranks());
    largestCapacity = largestCapacity(workload);
    tree = new Tree(remainder, largestCapacity, effort, hive.random());
    kinds = new TaskKinds(lengths, remainder.mostTasks);
  }

  public static boolean suits(Workload workload, SortedLengths lengths) {
    return lengths.kinds() > 0
        && lengths.kinds() <= MOST_KINDS
        && workload.machines > 1
        && workload.machines < workload.tasks()
        && largestCapacity(workload) < Long.MAX_VALUE / 2 / workload.machines
        && mostTasks(workload, lengths) <= MOST_TASKS_A_MACHINE;
  }

  public static int danceLength() {
    return Bracket.DANCE_LENGTH + Refutations.DANCE_LENGTH + ROOM_FOR_PATTERNS;
  }

  public long bound() {
    return bracket.bound();
  }

  /** Returns the share of a machine that the relaxation last gave a task, or 0 before it has. */
  public double price(int kind) {
    return tree.relaxation.priceOfKind[kind];
  }

  /** Says whether the last step filled all machines, below the best makespan. */
  public boolean hasFound() {
    return found;
  }

  /** Says whether it is between two tries, which is when patterns from bees do most good. */
  public boolean isResting() {
    return !trying;
  }

  /**
   * Takes a short step, and returns its effort in about nanoseconds.
   *
   * @param bestCost above the bound
   */
  public long step(long bestCost) {
    long before = effort.spent();
    // A schedule that the user gave may be worse than any capacity that the tables are made for.
    long limit = Math.min(bestCost, largestCapacity + 1);
    failures = limit < best ? 0 : failures;
    best = limit;
    if (!trying || isOvertaken()) {
      beginTry();
    }
    Tree.Event event = tree.step();
    found = event == Tree.Event.FOUND;
    switch (event) {
      case NONE -> {}
      case ROOT_SOLVED -> bracket.fits(remainder.capacity, tree.neededAtRoot());
      case FOUND -> trying = false;
      case REFUTED -> {
        bracket.tooSmall(remainder.capacity, isAtRoot() ? tree.relaxation.guessNeeded() : 0);
        bracket.refuted(remainder.capacity);
        trying = false;
      }
      case DEAD_END, STUCK -> meetDeadEnd(event == Tree.Event.STUCK);
    }
    // The capacity just below the best is never given up, since either answer is worth the most.
    if (trying && remainder.capacity < best - 1) {
      giveUpIfLate();
    }
    return effort.spent() - before;
  }

  /** Writes the schedule that was found. */
  public void writeSchedule(int[] machineOfTask) {
    kinds.writeSchedule(tree.trail.filled, machineOfTask);
  }

  /** Offers the relaxation a machine that a bee has filled, as the first so many of these tasks. */
  public void suggest(int[] tasks, int count) {
    Pattern pattern = kinds.patternOf(tasks, count);
    if (pattern.size > 0) {
      tree.relaxation.pool.suggest(pattern);
    }
  }

  /** Tells what is known of capacities and remainders, and the next few of the patterns in use. */
  public void write(Dance dance) {
    bracket.write(dance);
    tree.refutations.write(dance);
    tree.relaxation.pool.write(dance);
  }

  public void read(Dance dance) {
    bracket.read(dance);
    tree.refutations.read(dance);
    tree.relaxation.pool.read(dance);
  }

  /** No list schedule is longer (Graham), so a capacity above this is never tried. */
  private static long largestCapacity(Workload workload) {
    return workload.total / workload.machines + workload.longest;
  }

  private static int mostTasks(Workload workload, SortedLengths lengths) {
    long room = largestCapacity(workload);
    long tasks = 0;
    for (int kind = lengths.kinds() - 1; kind >= 0; kind--) {
      long taken = Math.min(lengths.kindCount[kind], room / lengths.kindLength[kind]);
      tasks += taken;
      room -= taken * lengths.kindLength[kind];
    }
    return (int) tasks;
  }

  private boolean isAtRoot() {
    return tree.neededAtRoot() == 0 && tree.trail.depth() == 0;
  }

  /** Says whether bees or other ranks have made this try pointless. */
  private boolean isOvertaken() {
    long capacity = remainder.capacity;
    return capacity >= best
        || capacity < bound()
        || (isAtRoot() && capacity < best - 1 && bracket.seemsTooSmall(capacity));
  }

  private void beginTry() {
    tree.begin(bracket.choose(best, failures));
    trying = true;
    start = effort.spent();
    deadline = Long.MAX_VALUE;
    restarts = 0;
    deadEndsLeft = FEWEST_DEAD_ENDS;
  }

  private void meetDeadEnd(boolean stuck) {
    if (deadline == Long.MAX_VALUE) {
      deadline =
          effort.spent()
              + (long) ((double) (effort.spent() - start) * PERSISTENCE * (1 + failures));
    }
    if (stuck || --deadEndsLeft <= 0) {
      restart();
    }
  }

  private void restart() {
    restarts++;
    if (isProver && remainder.capacity == best - 1 && restarts > RESTARTS_BEFORE_PROVING) {
      tree.divide();
      deadEndsLeft = 4L * restarts * restarts;
      return;
    }
    int height = Integer.numberOfTrailingZeros(restarts);
    int depth = tree.trail.depth();
    int emptied =
        (int) Math.min(depth, (remainder.machines + 3) * (Powers.of(CLIMB, height + 1) - 1));
    tree.loosen(emptied, Math.min(depth, CHOICE * emptied), height < BRANCHING_HEIGHT);
    deadEndsLeft = FEWEST_DEAD_ENDS + (1L << height);
  }

  private void giveUpIfLate() {
    if (isAtRoot() && tree.isInDoubt() && effort.spent() - start > PATIENCE * (1 + failures)) {
      bracket.tooSmall(remainder.capacity, tree.relaxation.guessNeeded());
      trying = false;
    } else if (effort.spent() > deadline) {
      failures++;
      bracket.gaveUp(remainder.capacity);
      trying = false;
    }
  }
}
