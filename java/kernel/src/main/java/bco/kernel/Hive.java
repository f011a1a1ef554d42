package bco.kernel;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a colony offers to the factory of its bees. Only bco implements this. */
public interface Hive {
  /** Returns the number of bees to make. */
  int bees();

  /** Returns the colony's random numbers. A seed repeats a run only if bees use no others. */
  Rng random();

  /** Returns probabilities that the colony moves by this rule after each iteration. */
  SelectionModel learn(Learning rule);

  /** Makes all of the colony's bees. */
  default <B> List<B> fill(Supplier<B> bee) {
    return Stream.generate(bee).limit(bees()).toList();
  }
}
