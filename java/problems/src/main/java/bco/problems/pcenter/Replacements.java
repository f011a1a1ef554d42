package bco.problems.pcenter;

import bco.kernel.Learning;
import java.util.function.IntConsumer;

/** The components of eq. 5.20: "i replaces j" belongs to a solution that has i and lacks j. */
record Replacements(int nodes) implements Learning.Members {
  static int pair(int entering, int leaving, int nodes) {
    return leaving * nodes + entering;
  }

  @Override
  public void forEach(int[] centers, IntConsumer component) {
    for (int leaving = 0; leaving < nodes; leaving++) {
      boolean isCenter = false;
      for (int center : centers) {
        isCenter |= center == leaving;
      }
      for (int slot = 0; slot < centers.length && !isCenter; slot++) {
        component.accept(pair(centers[slot], leaving, nodes));
      }
    }
  }
}
