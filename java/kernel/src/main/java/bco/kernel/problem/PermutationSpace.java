package bco.kernel.problem;

import bco.kernel.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The orders of 0 to n − 1. Swaps suit assignments, shifts suit schedules, and reversals suit
 * tours.
 */
final class PermutationSpace extends WholeSpace {
  private static final int SWAP = 0;
  private static final int REVERSAL = 1;

  PermutationSpace(int size, Shape.Whole.@Nullable Change change) {
    super(size, change);
  }

  @Override
  WholeSpace with(Shape.Whole.Change newChange) {
    return new PermutationSpace(size, newChange);
  }

  @Override
  public double neighbours() {
    return size * (size + 1.0) / 2;
  }

  @Override
  public void randomise(int[] order, Rng random) {
    for (int at = 0; at < size; at++) {
      order[at] = at;
    }
    random.shuffle(order);
  }

  @Override
  public void requireValid(int[] order) {
    if (Arrays.stream(order).filter(number -> number >= 0 && number < size).distinct().count()
        != size) {
      throw new InvalidSolutionException("expected each of 0 to " + (size - 1) + " once");
    }
  }

  @Override
  public Mover<int[]> mover(Rng random) {
    return new Reordering(random);
  }

  private final class Reordering implements Mover<int[]> {
    private final Rng random;
    private final int[] placeOf = new int[size];
    private int kind;
    private int from;
    private int to;

    Reordering(Rng random) {
      this.random = random;
    }

    @Override
    public int kinds() {
      return change == null ? 3 : 1;
    }

    @Override
    public double make(int newKind, int[] order) {
      kind = newKind;
      from = random.nextInt(size);
      to = otherThan(from, size, random);
      double added = change == null || from == to ? Double.NaN : change.of(order, from, to);
      apply(order, from, to);
      return added;
    }

    @Override
    public void undo(int[] order) {
      apply(order, to, from);
    }

    /** Each swap brings one number to its place in the other, and leaves those that agree. */
    @Override
    public void mix(int[] order, int[] other) {
      for (int at = 0; at < size; at++) {
        placeOf[order[at]] = at;
      }
      int first = random.nextInt(size);
      for (int step = 0; step < size / 2; step++) {
        int at = (first + step) % size;
        int source = placeOf[other[at]];
        swap(order, at, source);
        placeOf[order[source]] = source;
        placeOf[order[at]] = at;
      }
    }

    private void apply(int[] order, int one, int other) {
      if (kind == SWAP) {
        swap(order, one, other);
      } else if (kind == REVERSAL) {
        for (int low = Math.min(one, other), high = Math.max(one, other);
            low < high;
            low++, high--) {
          swap(order, low, high);
        }
      } else {
        int moved = order[one];
        System.arraycopy(
            order,
            one < other ? one + 1 : other,
            order,
            one < other ? one : other + 1,
            Math.abs(one - other));
        order[other] = moved;
      }
    }
  }
}
