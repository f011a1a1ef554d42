package bco.problems.tsp;

import bco.kernel.problem.InvalidSolutionException;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The independent check of a tour. It shares no code with any algorithm, on purpose. */
public final class TourChecker {
  private TourChecker() {}

  public static long length(int[] numbers, IntBinaryOperator distance, int[] tour) {
    if (tour.length != numbers.length) {
      throw new InvalidSolutionException(
          "the tour has "
              + tour.length
              + " stops, but the instance has "
              + numbers.length
              + " cities");
    }
    BitSet visited = new BitSet();
    for (int city : tour) {
      if (city < 0 || city >= numbers.length) {
        throw new InvalidSolutionException("the instance has no city at index " + city);
      }
      if (visited.get(city)) {
        throw new InvalidSolutionException("city " + numbers[city] + " is visited twice");
      }
      visited.set(city);
    }
    return IntStream.range(0, tour.length)
        .mapToLong(stop -> distance.applyAsInt(tour[stop], tour[(stop + 1) % tour.length]))
        .sum();
  }
}
