package bco.kernel.colony;

import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.SelectionModel;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Applies a {@link Learning} rule in constant time an iteration, where the formula would visit
 * every component. With s the product of all λ so far, p / s stays put outside the best solution,
 * and (1 − p) / s inside it. So that is stored, and only a new best solution rewrites any.
 */
final class LearnedModel implements SelectionModel {
  private final Learning rule;

  /** p / s outside the best solution, −(1 − p) / s inside it, and 0 while spared. */
  private final double[] stored;

  private final int[] favoured;
  private final IntConsumer admit = this::admit;
  private final IntConsumer dismiss = this::dismiss;
  private long favouredCost = Incumbent.NONE;
  private double scale = 1;

  LearnedModel(Learning rule, int solutionLength) {
    this.rule = rule;
    stored = new double[rule.components()];
    Arrays.fill(stored, rule.sparesUnchosen() ? 0 : rule.initial());
    favoured = new int[solutionLength];
  }

  @Override
  public double probability(int component) {
    double value = stored[component];
    return value > 0 ? value * scale : value < 0 ? 1 + value * scale : rule.initial();
  }

  @Override
  public void chosen(int component) {
    if (stored[component] == 0) {
      stored[component] = rule.initial() / scale;
    }
  }

  void update(long iteration, Incumbent best) {
    if (best.cost() != favouredCost) {
      if (favouredCost != Incumbent.NONE) {
        rule.members().forEach(favoured, dismiss);
      }
      System.arraycopy(best.solution(), 0, favoured, 0, favoured.length);
      favouredCost = best.cost();
      rule.members().forEach(favoured, admit);
    }
    scale *= rule.rate(iteration);
  }

  private void admit(int component) {
    stored[component] = (probability(component) - 1) / scale;
  }

  private void dismiss(int component) {
    stored[component] = probability(component) / scale;
  }
}
