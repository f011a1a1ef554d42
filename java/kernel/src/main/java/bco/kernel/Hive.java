package bco.kernel;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a colony offers to the factory of its bees. Only bco implements this. */
public interface Hive {
  /** Returns the number of bees to make. Any {@linkplain CombiningBee guests} are the last. */
  int bees();

  /** Returns how many of those bees are guests. They never move, so they may be made smaller. */
  default int guests() {
    return 0;
  }

  /**
   * Returns this colony's place, from 0, among those that cooperate. Bees may take their share of
   * the work by it. In colony 0 of bees that combine, the first bee is the leader: it gets extra
   * turns, and any better solution from elsewhere, so that it always has a good one to show.
   */
  default int rank() {
    return 0;
  }

  /** Returns the number of colonies that cooperate, which is 1 for an independent one. */
  default int ranks() {
    return 1;
  }

  /**
   * Returns how much of the run's limit is used up, from 0 to 1. A run without a limit of time or
   * work reaches 1 after 100 iterations. Bees may call this as they search.
   */
  default double progress() {
    return 0;
  }

  /** Returns the colony's random numbers. A seed repeats a run only if bees use no others. */
  Rng random();

  /** Returns probabilities that the colony moves by this rule after each iteration. */
  SelectionModel learn(Learning rule);

  /** Makes all of the colony's bees. */
  default <B> List<B> fill(Supplier<B> bee) {
    return Stream.generate(bee).limit(bees()).toList();
  }
}
