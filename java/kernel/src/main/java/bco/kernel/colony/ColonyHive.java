package bco.kernel.colony;

import bco.kernel.Hive;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import bco.kernel.SelectionModel;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The hive of one colony, which keeps the models that its bees asked for. */
public final class ColonyHive implements Hive {
  private final int bees;
  private final int guests;
  private final Rng random;
  private final int solutionLength;
  private final Place place;
  private final DoubleSupplier progress;
  private LearnedModel[] models = new LearnedModel[0];

  public ColonyHive(
      int ownBees,
      int guests,
      Rng random,
      int solutionLength,
      Place place,
      DoubleSupplier progress) {
    this.place = place;
    this.progress = progress;
    this.guests = guests;
    bees = ownBees + guests;
    this.random = random;
    this.solutionLength = solutionLength;
  }

  @Override
  public int bees() {
    return bees;
  }

  @Override
  public int guests() {
    return guests;
  }

  @Override
  public int rank() {
    return place.rank();
  }

  @Override
  public int ranks() {
    return place.ranks();
  }

  @Override
  public double progress() {
    return progress.getAsDouble();
  }

  @Override
  public Rng random() {
    return random;
  }

  @Override
  public SelectionModel learn(Learning rule) {
    models = Arrays.copyOf(models, models.length + 1);
    models[models.length - 1] = new LearnedModel(rule, solutionLength);
    return models[models.length - 1];
  }

  void endIteration(long iteration, Incumbent best) {
    for (LearnedModel model : models) {
      model.update(iteration, best);
    }
  }
}
