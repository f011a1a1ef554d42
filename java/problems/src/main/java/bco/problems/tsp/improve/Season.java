package bco.problems.tsp.improve;

/** How a colony spends its run: how many bees it starts, and how it cools until they agree. */
final class Season {
  /** The leader's tour is the first that a user sees, so it strays little from the greedy one. */
  static final double LEADERS_BLUR = 0.4;

  /** From this part of the run on, most single cycles that pay have been taken. */
  static final double GROUPS_FROM = 0.7;

  /** From here on, a bee that gains nothing from others makes moves of its own. */
  static final double KICKS_FROM = 0.9;

  private static final double FIRST_HEAT = 0.4;
  private static final double COLD_FROM = 0.95;
  private static final double BLUR_A_BEE = 0.05;
  private static final double MOST_BLUR = 5;

  /** With less time for each city, one bee's moves get further than a colony would. */
  private static final double LEAST_NANOS_A_CITY_FOR_A_COLONY = 90_000;

  /** A run of this length gets half its time, and the compiler the rest. */
  private static final double COMPILING_NANOS = 5e8;

  /** A fast machine starts one more bee for each so many nanoseconds a city in the limit. */
  private static final double NANOS_A_BEE_AND_CITY = 3000;

  /** At 16 bytes each, this keeps a colony within 100 MB. */
  private static final int MOST_CITIES_OF_A_COLONY = 6_000_000;

  /** Beyond this many on all ranks, more passes are worth more than more bees. */
  private static final int MOST_BEES = 400;

  private Season() {}

  static int mostBees(int cities, double nanos, int ranks) {
    double searching = nanos * nanos / (nanos + COMPILING_NANOS);
    if (ranks == 1 && searching / cities < LEAST_NANOS_A_CITY_FOR_A_COLONY) {
      return 1;
    }
    double useful = Math.min((double) MOST_BEES / ranks, (double) MOST_CITIES_OF_A_COLONY / cities);
    return (int) Math.max(1, Math.round(Math.min(useful, nanos / cities / NANOS_A_BEE_AND_CITY)));
  }

  /** A few bees need good tours to start from, and many need tours that differ. */
  static double blur(int beesBefore) {
    return Math.min(MOST_BLUR, 1 + BLUR_A_BEE * beesBefore);
  }

  /** Falls with the fourth power of the time that is left. */
  static double heat(double progress) {
    double left = Math.max(0, 1 - progress / COLD_FROM);
    return FIRST_HEAT * left * left * left * left;
  }
}
