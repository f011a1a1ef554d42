package bco.problems.tsp.improve;

import bco.kernel.Rng;

/**
 * How common edges are, judged by a sample of the colony's tours. Counting afresh costs about what
 * a look-up in a table would, and a guest can then come and go without any counts to keep up.
 */
final class Crowding {
  private static final int SAMPLE = 16;

  /** The growth of F ln F from each count F to the next: what one more tour costs in entropy. */
  private static final float[] OF_COUNT = new float[SAMPLE + 1];

  static {
    for (int count = 1; count <= SAMPLE; count++) {
      OF_COUNT[count] =
          (float) ((count + 1) * StrictMath.log(count + 1) - count * StrictMath.log(count));
    }
  }

  private final Rng random;
  private final Links[] tours;
  private final int[][] sample = new int[SAMPLE][];
  private int enrolled;
  private int sampled;

  Crowding(int mostTours, Rng random) {
    this.random = random;
    tours = new Links[mostTours];
  }

  int tours() {
    return enrolled;
  }

  /** Adds links that hold a tour from now on. */
  void enrol(Links links) {
    tours[enrolled++] = links;
  }

  /** Draws a new sample, which has the donor and leaves out the tour that is to change. */
  void draw(Links own, Links donor) {
    sample[0] = donor.ends;
    sampled = 1;
    for (int next = 0; next < enrolled && sampled < SAMPLE; next++) {
      int at = next + random.nextInt(enrolled - next);
      Links drawn = tours[at];
      tours[at] = tours[next];
      tours[next] = drawn;
      if (!drawn.equals(own) && !drawn.equals(donor)) {
        sample[sampled++] = drawn.ends;
      }
    }
  }

  float of(int a, int b) {
    int count = 0;
    for (int tour = 0; tour < sampled; tour++) {
      int[] ends = sample[tour];
      // One less than a match has its sign bit set, which needs no branch.
      count += (((ends[2 * a] ^ b) - 1) | ((ends[2 * a + 1] ^ b) - 1)) >>> 31;
    }
    return OF_COUNT[count];
  }
}
