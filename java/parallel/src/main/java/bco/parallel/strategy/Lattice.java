package bco.parallel.strategy;

import bco.kernel.Variant;
import java.util.stream.IntStream;

/** bco's own topologies, on the interface that plugins use. */
public enum Lattice implements Variant.Topology {
  /**
   * The squarest grid that wraps around. A prime number of ranks is wound as a spiral, with the
   * same four neighbours.
   */
  torus {
    @Override
    public int[] receivers(int rank, int ranks) {
      int rows =
          IntStream.rangeClosed(1, (int) Math.sqrt(ranks))
              .filter(count -> ranks % count == 0)
              .max()
              .orElse(1);
      int width = rows > 1 ? ranks / rows : (int) Math.round(Math.sqrt(ranks));
      int rowStart = rows > 1 ? rank - rank % width : 0;
      int row = rows > 1 ? width : ranks;
      return new int[] {
        rowStart + Math.floorMod(rank - 1, row),
        rowStart + (rank + 1) % row,
        Math.floorMod(rank - width, ranks),
        (rank + width) % ranks
      };
    }
  },

  /**
   * Neighbours differ in one bit. Unless the ranks are a power of 2, the last corners are missing.
   */
  hypercube {
    @Override
    public int[] receivers(int rank, int ranks) {
      return IntStream.iterate(1, bit -> bit < ranks, bit -> 2 * bit)
          .map(bit -> rank ^ bit)
          .filter(other -> other < ranks)
          .toArray();
    }
  },

  /** The dissertation's ring, for when it has a migration policy. */
  ring {
    @Override
    public int[] receivers(int rank, int ranks) {
      return new int[] {Math.floorMod(rank - 1, ranks)};
    }
  }
}
