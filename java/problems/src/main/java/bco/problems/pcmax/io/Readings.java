package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the layouts that a file of bare numbers could have, by its counts. */
final class Readings {
  private static final int SIZES_THAT_CONVINCE = 6;

  private Readings() {}

  /** Returns those whose header agrees with the numbers that follow it, the commonest first. */
  static List<Format> of(Source source) {
    Tokens tokens = source.tokens();
    tokens.skipTitle();
    long first = nextCount(tokens);
    Optional<BigDecimal> capacity = tokens.peekDecimal();
    long second = nextCount(tokens);
    int following = tokens.remaining();
    List<Format> readings = new ArrayList<>();
    if (first > 0
        && following == 2 * first
        && capacity.isPresent()
        && !sizesWithDemands(source).isEmpty()) {
      readings.add(Format.CUTTING_STOCK);
    }
    if (first > 0 && second >= 0 && (following == second || following == second + 1)) {
      readings.add(Format.PLAIN);
    }
    if (first > 0 && following == first && capacity.isPresent()) {
      BigDecimal largest = BigDecimal.ZERO;
      for (int left = following; left > 1; left--, tokens.skip()) {
        largest = largest.max(tokens.peekDecimal().orElse(largest));
      }
      if (largest.max(tokens.peekDecimal().orElse(largest)).compareTo(capacity.get()) <= 0) {
        readings.add(Format.BPPLIB);
      }
      // With as many machines as tasks, their order makes no difference.
      if (second > 0 && second != first) {
        readings.add(Format.TASKS_FIRST);
      }
      // A last number that is no less than the tasks would make a pointless instance.
      long last = nextCount(tokens);
      if (last > 0 && last < first && !readings.contains(Format.PLAIN)) {
        readings.add(Format.MACHINES_LAST);
      }
    }
    return readings;
  }

  /**
   * Says whether cutting-stock sizes are all different and in order, as a plain file's lengths
   * would hardly be.
   */
  static boolean isSurelyCuttingStock(Source source) {
    List<BigDecimal> sizes = sizesWithDemands(source);
    return sizes.size() >= SIZES_THAT_CONVINCE
        && IntStream.range(1, sizes.size())
                .map(at -> sizes.get(at).compareTo(sizes.get(at - 1)))
                .distinct()
                .count()
            == 1
        && sizes.get(0).compareTo(sizes.get(1)) != 0;
  }

  /**
   * Returns the sizes if each line under the header has one that fits a bin, and its demand; or
   * else none.
   */
  private static List<BigDecimal> sizesWithDemands(Source source) {
    Tokens tokens = source.tokens();
    tokens.skipTitle();
    tokens.skip();
    BigDecimal capacity = tokens.peekDecimal().orElse(BigDecimal.ZERO);
    int line = tokens.line();
    tokens.skip();
    List<BigDecimal> sizes = new ArrayList<>();
    while (tokens.hasNext()) {
      Optional<BigDecimal> size =
          tokens.peekDecimal().filter(value -> value.compareTo(capacity) <= 0);
      boolean startsALine = tokens.line() > line;
      line = tokens.line();
      tokens.skip();
      if (size.isEmpty() || !startsALine || tokens.line() != line || nextCount(tokens) < 1) {
        return List.of();
      }
      sizes.add(size.get());
    }
    return sizes;
  }

  /** Takes a word, and returns it as a count, or −1 if it is none. */
  private static long nextCount(Tokens tokens) {
    try {
      return tokens.nextNumber("", 0, Long.MAX_VALUE - 1);
    } catch (InputException noCount) {
      tokens.skip();
      return -1;
    }
  }
}
