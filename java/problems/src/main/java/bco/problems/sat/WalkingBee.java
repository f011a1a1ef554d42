package bco.problems.sat;

import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import bco.kernel.Rng;

/** What all SAT bees share: a walk, from a random assignment. */
abstract class WalkingBee<B extends WalkingBee<B>> implements ImprovingBee<B> {
  final Walk walk;
  final Rng random;

  WalkingBee(Walk walk, Rng random) {
    this.walk = walk;
    this.random = random;
  }

  @Override
  public final void start(Incumbent best) {
    walk.randomise(random);
  }

  @Override
  public final void adopt(int[] solution) {
    walk.read(solution);
  }

  @Override
  public final long cost() {
    return walk.cost();
  }

  @Override
  public final void writeSolution(int[] target) {
    walk.write(target);
  }
}
