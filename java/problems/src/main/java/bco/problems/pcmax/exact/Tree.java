package bco.problems.pcmax.exact;

import bco.kernel.Rng;

/**
 * A depth-first search that fills machines under a fixed capacity. It turns back only from what it
 * has refuted, so to turn back from the root is a proof.
 */
final class Tree {
  enum Event {
    NONE,
    /** The relaxation of the whole instance fits. */
    ROOT_SOLVED,
    /** A remainder was refuted, and the search has turned back. */
    DEAD_END,
    /** The search can neither go on nor turn back. Call {@link #loosen} or {@link #begin}. */
    STUCK,
    FOUND,
    REFUTED
  }

  private static final int MOST_CHILDREN = 16;
  private static final int STEPS_A_TASK = 800;

  // Between two relaxations, a dive fills at least one in so many of the empty machines.
  private static final int ONE_IN_MANY = 7;
  private static final int ONE_IN_FEW = 20;
  private static final int FEW_MACHINES = 60;

  final Trail trail;
  final Relaxation relaxation;
  final Refutations refutations = new Refutations();

  private final Remainder remainder;
  private final Worths worths;
  private final Completions completions;
  private final Rounding rounding;
  private final Effort effort;
  private final Rng random;
  private final double[] lengthAsPrice;
  private boolean solving;
  private boolean diving;
  private boolean dividing;
  private double neededAtRoot;

  Tree(Remainder remainder, long largestCapacity, Effort effort, Rng random) {
    this.remainder = remainder;
    this.effort = effort;
    this.random = random;
    worths = new Worths(remainder, largestCapacity, effort);
    relaxation = new Relaxation(remainder, worths, effort);
    trail = new Trail(remainder);
    completions = new Completions(remainder, worths, trail.banned, MOST_CHILDREN, effort);
    rounding = new Rounding(remainder, relaxation, trail, effort, random);
    lengthAsPrice = new double[remainder.kinds()];
  }

  /** Starts with a dive. The capacity must hold the longest task. */
  void begin(long capacity) {
    effort.add(10L * trail.depth());
    trail.clear();
    remainder.capacity = capacity;
    for (int kind = 0; kind < lengthAsPrice.length; kind++) {
      lengthAsPrice[kind] = remainder.shareOfMachine(kind);
    }
    solving = false;
    diving = true;
    dividing = false;
    neededAtRoot = 0;
  }

  /**
   * Empties some of the last so many machines, to go down another way.
   *
   * @param dive whether to follow the relaxation until the first dead end, and not to branch
   */
  void loosen(int emptied, int among, boolean dive) {
    effort.add(20L * among);
    trail.loosen(emptied, among, random);
    solving = false;
    diving = dive;
    dividing = false;
  }

  /**
   * Branches from the root and takes children in any order, so that ranks refute different ones.
   */
  void divide() {
    loosen(trail.depth(), trail.depth(), false);
    dividing = true;
  }

  /** Returns the machines that the first relaxation needed, or 0 until that is solved. */
  double neededAtRoot() {
    return neededAtRoot;
  }

  /** Says whether a relaxation is under way that does not seem to fit, and is hard to refute. */
  boolean isInDoubt() {
    return solving && relaxation.pricing.isLookingHard();
  }

  Event step() {
    if (!solving) {
      return enter();
    }
    return switch (relaxation.step()) {
      case UNDER_WAY -> Event.NONE;
      case REFUTED -> turnBack();
      case DOUBTED -> Event.STUCK;
      case SOLVED -> branch();
    };
  }

  private Event enter() {
    effort.add(100);
    if (remainder.total == 0) {
      return Event.FOUND;
    }
    if (remainder.spare() < 0 || refutations.covers(remainder)) {
      return turnBack();
    }
    // With next to no room to spare, lengths alone often force a machine, and cost no relaxation.
    if (remainder.spare() < remainder.capacity / remainder.liveKinds) {
      long before = effort.spent();
      worths.set(lengthAsPrice);
      boolean forced = completions.findFewest(worths.ceiling(), 1, STEPS_A_TASK);
      worths.fitTo(effort.spent() - before);
      if (forced) {
        return branchOnList();
      }
    }
    relaxation.begin();
    solving = true;
    return Event.NONE;
  }

  private Event branch() {
    int depth = trail.depth();
    Event onwards = neededAtRoot == 0 ? Event.ROOT_SOLVED : Event.NONE;
    neededAtRoot = neededAtRoot == 0 ? depth + relaxation.needed() : neededAtRoot;
    solving = false;
    if (diving) {
      int wanted =
          depth
              + 1
              + remainder.machines / (remainder.machines > FEW_MACHINES ? ONE_IN_MANY : ONE_IN_FEW);
      rounding.roundDown();
      rounding.roundUp(wanted);
    }
    if (trail.depth() > depth) {
      return onwards;
    }
    if (completions.findFewest(relaxation.pricing.ceiling(), MOST_CHILDREN, STEPS_A_TASK)) {
      return branchOnList();
    }
    rounding.roundUp(depth + 1);
    return trail.depth() > depth ? onwards : Event.STUCK;
  }

  private Event branchOnList() {
    if (!rounding.list(completions.list(), dividing)) {
      return Event.STUCK;
    }
    return trail.fillFromList() ? Event.NONE : turnBack();
  }

  private Event turnBack() {
    solving = false;
    diving = false;
    boolean hadChildren = false;
    do {
      refutations.add(remainder, hadChildren);
      if (trail.depth() == 0) {
        return Event.REFUTED;
      }
      if (!trail.banLast()) {
        return Event.STUCK;
      }
      hadChildren = true;
    } while (!trail.fillFromList() && trail.cameFromList());
    return Event.DEAD_END;
  }
}
