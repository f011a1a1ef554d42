package bco.kernel.problem;

import bco.kernel.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Vectors of choices. An exchange keeps how often each is chosen, which a tight capacity needs. */
final class ChoiceSpace extends WholeSpace {
  private static final int SET = 0;
  private static final double EXCHANGES_A_NUMBER = 8;

  private final int choices;

  ChoiceSpace(int size, int choices, Shape.Whole.@Nullable Change change) {
    super(size, change);
    if (choices < 1) {
      throw new IllegalArgumentException("each number needs a choice or more, not " + choices);
    }
    this.choices = choices;
  }

  @Override
  WholeSpace with(Shape.Whole.Change newChange) {
    return new ChoiceSpace(size, choices, newChange);
  }

  @Override
  public double neighbours() {
    return size * (choices + EXCHANGES_A_NUMBER);
  }

  @Override
  public void randomise(int[] chosen, Rng random) {
    for (int at = 0; at < size; at++) {
      chosen[at] = random.nextInt(choices);
    }
  }

  @Override
  public void requireValid(int[] chosen) {
    if (Arrays.stream(chosen).anyMatch(choice -> choice < 0 || choice >= choices)) {
      throw new InvalidSolutionException("expected numbers from 0 to " + (choices - 1));
    }
  }

  @Override
  public Mover<int[]> mover(Rng random) {
    return new Choosing(random);
  }

  private final class Choosing implements Mover<int[]> {
    private static final int TRIES_TO_DIFFER = 8;

    private final Rng random;
    private int first;
    private int second;
    private int firstBefore;
    private int secondBefore;

    Choosing(Rng random) {
      this.random = random;
    }

    @Override
    public int kinds() {
      return 2;
    }

    @Override
    public double make(int kind, int[] chosen) {
      first = random.nextInt(size);
      second = first;
      for (int tries = 0;
          kind != SET && tries < TRIES_TO_DIFFER && chosen[second] == chosen[first];
          tries++) {
        second = random.nextInt(size);
      }
      firstBefore = chosen[first];
      secondBefore = chosen[second];
      return firstBefore == secondBefore
          ? set(chosen, first, otherThan(firstBefore, choices, random))
          : set(chosen, first, secondBefore) + set(chosen, second, firstBefore);
    }

    @Override
    public void undo(int[] chosen) {
      chosen[second] = secondBefore;
      chosen[first] = firstBefore;
    }

    @Override
    public void mix(int[] chosen, int[] other) {
      for (int at = 0; at < size; at++) {
        chosen[at] = random.nextInt(2) == 0 ? other[at] : chosen[at];
      }
    }

    private double set(int[] chosen, int at, int choice) {
      double added =
          change == null || chosen[at] == choice ? Double.NaN : change.of(chosen, at, choice);
      chosen[at] = choice;
      return added;
    }
  }
}
