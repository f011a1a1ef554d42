package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the layouts that a file of bare numbers could have, by its counts. */
final class Readings {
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
      if (last > 0 && last < first && readings.stream().noneMatch(Format.PLAIN::equals)) {
        readings.add(Format.MACHINES_LAST);
      }
    }
    return readings;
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
