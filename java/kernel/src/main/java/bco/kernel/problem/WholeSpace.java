package bco.kernel.problem;

import bco.kernel.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Solutions that are their own encoding. */
abstract class WholeSpace implements Space<int[]> {
  final int size;
  final Shape.Whole.@Nullable Change change;

  WholeSpace(int size, Shape.Whole.@Nullable Change change) {
    if (size < 1) {
      throw new IllegalArgumentException("a solution needs a number or more, not " + size);
    }
    this.size = size;
    this.change = change;
  }

  abstract WholeSpace with(Shape.Whole.Change newChange);

  @Override
  public int size() {
    return size;
  }

  @Override
  public int encodedLength() {
    return size;
  }

  @Override
  public int[] make() {
    return new int[size];
  }

  @Override
  public boolean same(int[] one, int[] other) {
    return Arrays.equals(one, other);
  }

  @Override
  public void encode(int[] solution, int[] target) {
    System.arraycopy(solution, 0, target, 0, size);
  }

  @Override
  public void decode(int[] encoded, int[] target) {
    encode(encoded, target);
  }

  /** Returns another number below a bound, if there is one. */
  static int otherThan(int taken, int bound, Rng random) {
    return bound == 1 ? taken : (taken + 1 + random.nextInt(bound - 1)) % bound;
  }

  static void swap(int[] numbers, int one, int other) {
    int kept = numbers[one];
    numbers[one] = numbers[other];
    numbers[other] = kept;
  }
}
