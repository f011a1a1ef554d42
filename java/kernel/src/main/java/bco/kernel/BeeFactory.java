package bco.kernel;

import java.util.List;
import java.util.function.Function;

/** Makes the bees of one colony. They may share scratch space, since one thread runs them all. */
@FunctionalInterface
public interface BeeFactory<B extends Bee<B>> {
  /** Returns as many distinct bees as the hive asks for. */
  List<B> create(Hive hive);

  /** Returns a factory of bees that share nothing but the colony's random numbers. */
  static <B extends Bee<B>> BeeFactory<B> of(Function<Rng, B> bee) {
    return hive -> hive.fill(() -> bee.apply(hive.random()));
  }
}
