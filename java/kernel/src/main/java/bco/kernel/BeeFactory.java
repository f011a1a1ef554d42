package bco.kernel;

import java.util.List;

/** Makes the bees of one colony. They may share scratch space, since one thread runs them all. */
@FunctionalInterface
public interface BeeFactory<B extends Bee<B>> {
  List<B> create(int bees, Rng random);
}
