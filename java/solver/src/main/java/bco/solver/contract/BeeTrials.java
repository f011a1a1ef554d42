package bco.solver.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.Algorithm;
import bco.kernel.Bee;
import bco.kernel.CombiningBee;
import bco.kernel.Incumbent;
import bco.kernel.Objective;
import bco.kernel.Rng;
import bco.kernel.colony.ColonyHive;
import bco.kernel.colony.Place;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Source;
import bco.solver.Bounds;
import bco.solver.record.SolutionFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** The checks that are made on a pair of bees. */
final class BeeTrials<B extends Bee<B>> {
  private static final int ROUNDS = 200;
  private static final int COMBINING_ROUNDS = 50;

  private final Instance instance;
  private final Objective objective;
  private final int length;
  private final BeeDriver<B> driver;

  private BeeTrials(Instance instance, int length, BeeDriver<B> driver) {
    this.instance = instance;
    this.length = length;
    this.driver = driver;
    objective = instance.objective();
  }

  static BeeTrials<?> of(Instance instance, Algorithm algorithm) {
    BeeDriver<?> driver;
    if (algorithm instanceof Algorithm.Constructive<?> constructive) {
      driver = new BeeDriver.Constructing<>(constructive);
    } else if (algorithm instanceof Algorithm.Combining<?> combining) {
      driver = new BeeDriver.Improving<>(combining.search());
    } else {
      driver = new BeeDriver.Improving<>((Algorithm.Improving<?>) algorithm);
    }
    return new BeeTrials<>(instance, algorithm.solutionLength(), driver);
  }

  void costsMatch() {
    inRounds(
        (first, second, best) -> {
          Breach.unless(
              Double.isFinite(first.evaluate()), "evaluate() gave a value that is not finite");
          driver.advance(first, best);
          requireTrueCost(first, best, "after its own moves");
        });
  }

  void copiesAreIndependent() {
    inRounds(
        (recruiter, follower, best) -> {
          follower.follow(recruiter);
          driver.advance(follower, best);
          requireTrueCost(follower, best, "after follow() and more moves");
          String before = stateOf(follower);
          driver.advance(recruiter, best);
          Breach.unless(
              before.equals(stateOf(follower)),
              "a follower changed when its recruiter moved; follow() must copy arrays, not share them");
          requireTrueCost(recruiter, best, "after its follower moved");
          follower.follow(recruiter);
          Breach.unless(
              stateOf(recruiter).equals(stateOf(follower)),
              "after follow(), a bee's cost or solution is not its recruiter's; copy every field");
        });
  }

  /** In each round two bees start anew, so that they differ, and a third is the guest. */
  static <C extends CombiningBee<C>> void combiningIsSound(
      Instance instance, Algorithm.Combining<C> algorithm) {
    int length = algorithm.solutionLength();
    BeeTrials<C> trials =
        new BeeTrials<>(instance, length, new BeeDriver.Improving<>(algorithm.search()));
    double[] progress = {0};
    List<C> bees =
        algorithm
            .search()
            .bees()
            .create(new ColonyHive(2, 1, Rng.of(1, 0), length, new Place(1, 2), () -> progress[0]));
    Incumbent best = new Incumbent(length);
    int[] dance = new int[algorithm.danceLength()];
    C follower = bees.get(0);
    C recruiter = bees.get(1);
    C guest = bees.get(2);
    for (int played = 0; played < COMBINING_ROUNDS; played++) {
      progress[0] = (double) played / (COMBINING_ROUNDS - 1);
      follower.start(best);
      recruiter.start(best);
      best.offer(recruiter);
      trials.driver.advance(recruiter, best);
      String before = trials.stateOf(recruiter);
      recruiter.writeDance(dance);
      guest.readDance(dance);
      Arrays.fill(dance, -1);
      Breach.unless(
          Math.abs(guest.evaluate() - recruiter.evaluate())
              <= 1e-9 * Math.max(1, Math.abs(recruiter.evaluate())),
          "after readDance(), a guest is not evaluated like the bee that wrote the dance");
      Breach.unless(
          follower.combine(played % 2 == 0 ? recruiter : guest) >= 0,
          "combine() returned a negative count of moves");
      trials.requireTrueCost(follower, best, "after combine()");
      trials.driver.advance(follower, best);
      trials.requireTrueCost(follower, best, "after combine() and more moves");
      Breach.unless(
          before.equals(trials.stateOf(recruiter)),
          "a recruiter changed; combine() must leave it alone, and share no array with it");
    }
  }

  void solutionsSurviveEncoding() {
    inRounds(
        (sender, receiver, best) -> {
          driver.advance(sender, best);
          if (sender.cost() == Incumbent.NONE) {
            return;
          }
          best.offer(sender);
          int[] solution = solutionOf(sender, 0);
          Breach.unless(
              Arrays.equals(solution, solutionOf(sender, -1)),
              "writeSolution() leaves part of its target as it was; it must write every number");
          long cost = instance.check(solution);
          requireSame(
              cost,
              instance.check(instance.fromRecord(instance.toRecord(solution.clone()))),
              "after toRecord() and fromRecord()");
          requireSame(
              cost,
              SolutionFiles.check(instance.readSolution(fileOf(solution)), instance),
              "after a solution file is written and read");
          int[] message = solution.clone();
          if (driver.adopt(receiver, message)) {
            Arrays.fill(message, -1);
            requireSame(cost, receiver.cost(), "after adopt()");
            requireTrueCost(receiver, best, "after adopt(), which must copy the array");
            driver.advance(receiver, best);
            requireTrueCost(receiver, best, "after adopt() and more moves");
          }
        });
  }

  private interface Round<B> {
    void play(B first, B second, Incumbent best);
  }

  private void inRounds(Round<B> round) {
    List<B> bees =
        driver.factory().create(new ColonyHive(2, 0, Rng.of(1, 0), length, Place.ALONE, () -> 0));
    Breach.unless(
        bees.size() == 2 && !bees.get(0).equals(bees.get(1)),
        "the factory must make as many distinct bees as the hive asks for");
    Incumbent best = new Incumbent(length);
    for (int played = 0; played < ROUNDS && best.cost() > instance.lowerBound(); played++) {
      for (B bee : bees) {
        driver.begin(bee, best);
      }
      if (driver instanceof BeeDriver.Improving<?>) {
        bees.forEach(best::offer);
      }
      round.play(bees.get(0), bees.get(1), best);
    }
  }

  private void requireTrueCost(B bee, Incumbent best, String when) {
    if (bee.cost() == Incumbent.NONE) {
      return;
    }
    long checked;
    try {
      checked = instance.check(solutionOf(bee, 0));
    } catch (InvalidSolutionException e) {
      throw new Breach("a bee's solution is invalid " + when + ": " + e.getMessage());
    }
    requireSame(checked, bee.cost(), "by the bee's own count " + when);
    long bound = instance.lowerBound();
    if (checked < bound && !objective.agree(checked, bound)) {
      throw new Breach(
          "a solution has " + objective.show(checked) + ", " + Bounds.beyond(objective, bound));
    }
    best.offer(bee);
  }

  private void requireSame(long checked, long found, String when) {
    if (!objective.agree(checked, found)) {
      throw new Breach(
          "a solution's "
              + objective.name()
              + " is "
              + objective.show(checked)
              + ", but "
              + (found == Incumbent.NONE ? "none" : objective.show(found))
              + " "
              + when);
    }
  }

  private String stateOf(B bee) {
    return bee.cost() == Incumbent.NONE
        ? "taken apart"
        : bee.cost() + Arrays.toString(solutionOf(bee, 0));
  }

  private int[] solutionOf(B bee, int leftovers) {
    int[] solution = new int[length];
    Arrays.fill(solution, leftovers);
    bee.writeSolution(solution);
    return solution;
  }

  private Source fileOf(int[] solution) {
    StringWriter text = new StringWriter();
    try {
      instance.writeSolution(solution, false, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Source("the solution file", text.toString().getBytes(UTF_8));
  }
}
