package bco.problems.pcmax.exact;

/**
 * Gilmore and Gomory's linear relaxation of a remainder, solved by generating patterns, in short
 * steps.
 */
final class Relaxation {
  enum Verdict {
    UNDER_WAY,
    /** It is proven that the remainder does not fit. */
    REFUTED,
    /** It fits in fractions, or nearly. */
    SOLVED,
    /** It does not seem to fit, but the proof is too long. */
    DOUBTED
  }

  private static final int PATTERNS_A_KIND = 20;
  private static final long EFFORT_A_STEP = 100_000;
  private static final int MOST_ITERATIONS = 30;
  private static final int MOST_ROUNDS = 200;

  // In machines.
  private static final double FINEST_GAP = 1e-6;
  private static final double FIRST_GAP = 0.01;
  private static final double FIRST_MARGIN = 0.1;

  /** Solving ends when it could gain less than this share of the machines that are to spare. */
  private static final double LEAST_GAIN = 0.2;

  /** A round's program is solved only to this share of what more patterns could still gain. */
  private static final double SHARE_OF_GAP = 0.2;

  private static final double MOST_SHORTFALL = 0.2;

  final double[] priceOfKind;
  final PatternPool pool;
  final Pricing pricing;

  /** The most patterns that a solution can have. */
  final int mostPlaces;

  private final Remainder remainder;
  private final Effort effort;
  private final Columns columns;
  private final InteriorPoint program;
  private final int[] indexOfPlace;
  private final double[] standIns;
  private final Pattern pattern;
  private double needed;
  private double wantedGap;
  private int iterations;
  private int rounds;
  private boolean isPricing;

  Relaxation(Remainder remainder, Worths worths, Effort effort) {
    this.remainder = remainder;
    this.effort = effort;
    int kinds = remainder.kinds();
    int mostPatterns = PATTERNS_A_KIND * kinds + 100;
    int mostTasks = mostPatterns * remainder.tasksAPattern() + 8 * remainder.mostTasks;
    mostPlaces = mostPatterns + 1;
    pool = new PatternPool(remainder, mostPatterns, mostTasks);
    pricing = new Pricing(remainder, worths, pool, effort);
    columns = new Columns(remainder, mostPlaces, mostTasks + 1);
    program = new InteriorPoint(remainder, columns, kinds + mostPlaces, effort);
    pattern = new Pattern(remainder.mostTasks);
    priceOfKind = new double[kinds];
    standIns = new double[kinds];
    indexOfPlace = new int[mostPlaces];
  }

  /**
   * Takes up the remainder as it now is, from the last prices. It must have a task and a machine.
   */
  void begin() {
    if (priceOfKind[0] == 0) {
      for (int kind = 0; kind < priceOfKind.length; kind++) {
        priceOfKind[kind] = remainder.shareOfMachine(kind);
      }
    }
    rounds = 0;
    wantedGap = FIRST_GAP;
    pricing.lookBriefly();
    beginSolving(FIRST_MARGIN);
  }

  Verdict step() {
    for (long end = effort.spent() + EFFORT_A_STEP; effort.spent() < end; ) {
      if (isPricing) {
        if (pricing.advance()) {
          return endRound();
        }
      } else if (program.advance() && isSolved()) {
        beginPricing();
      }
    }
    return Verdict.UNDER_WAY;
  }

  /** Returns the machines that the last solution needs. */
  double needed() {
    return needed;
  }

  /**
   * Guesses the machines that a relaxation needs which was found not to fit before it was solved.
   */
  double guessNeeded() {
    return Math.max(remainder.machines, (pricing.leastNeeded() + 3 * needed) / 4);
  }

  /** Returns the number of patterns in the solution, most of them with next to no amount. */
  int places() {
    return Math.max(0, columns.count - columns.rows);
  }

  double amount(int place) {
    return program.amount[columns.rows + place];
  }

  /** The first place has the longest task alone. With stand-ins, that alone gives a solution. */
  void read(int place, Pattern target) {
    if (place == 0) {
      target.clear();
      target.add(columns.kindOfRow[0]);
    } else {
      pool.patterns.read(indexOfPlace[place], target);
    }
  }

  private void beginSolving(double margin) {
    pool.makeRoom(priceOfKind);
    columns.clear();
    for (int row = 0; row < columns.rows; row++) {
      program.price[row] = priceOfKind[columns.kindOfRow[row]];
      program.amount[row] = standIns[columns.kindOfRow[row]];
    }
    read(0, pattern);
    addColumn(0);
    for (int index = 0; index < pool.patterns.count(); index++) {
      pool.patterns.read(index, pattern);
      if (remainder.admits(pattern)) {
        indexOfPlace[places()] = index;
        addColumn(pool.amount[index]);
      }
    }
    effort.add(15L * pool.patterns.count());
    program.begin(margin / remainder.machines);
    iterations = 0;
    isPricing = false;
  }

  private void addColumn(double amount) {
    program.amount[columns.count] = amount;
    columns.add(pattern);
  }

  private boolean isSolved() {
    return ++iterations == MOST_ITERATIONS
        || (program.shortfall() < MOST_SHORTFALL
            && program.gap() < Math.max(wantedGap, tolerance(program.worth()) / 2));
  }

  private double tolerance(double machines) {
    return Math.max(FINEST_GAP, LEAST_GAIN * Math.abs(remainder.machines - machines));
  }

  private void beginPricing() {
    needed = program.worth() + program.gap();
    // Should the numbers ever break down, the next solving starts from nothing.
    boolean sound = Double.isFinite(needed);
    needed = sound ? needed : remainder.tasks;
    for (int row = 0; row < columns.rows; row++) {
      priceOfKind[columns.kindOfRow[row]] = sound ? program.price[row] : 0;
      standIns[columns.kindOfRow[row]] = sound ? program.amount[row] : 0;
    }
    for (int place = 1; place < places(); place++) {
      pool.amount[indexOfPlace[place]] = sound ? amount(place) : 0;
    }
    pricing.begin(priceOfKind);
    isPricing = true;
  }

  private Verdict endRound() {
    if (pricing.refutes()) {
      return Verdict.REFUTED;
    }
    double open = needed - pricing.leastNeeded();
    boolean isLast = ++rounds > MOST_ROUNDS;
    if (isLast || open < 2 * tolerance(needed)) {
      if (needed <= remainder.machines + 10 * FINEST_GAP || !pricing.wasCutShort()) {
        return Verdict.SOLVED;
      }
      if (isLast || !pricing.lookHarder()) {
        return Verdict.DOUBTED;
      }
    }
    wantedGap = SHARE_OF_GAP * open;
    if (pricing.addedPatterns()) {
      beginSolving(wantedGap);
    } else {
      iterations = 0;
      isPricing = false;
    }
    return Verdict.UNDER_WAY;
  }
}
