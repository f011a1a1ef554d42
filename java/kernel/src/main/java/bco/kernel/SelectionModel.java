package bco.kernel;

/** One colony's learned chance of choosing each component. Nothing here allocates. */
public interface SelectionModel {
  /** Returns a value above 0 and below 1. Bees multiply it by any weight of their own. */
  double probability(int component);

  /** Notes that a bee used the component, for a rule that {@link Learning#sparesUnchosen}. */
  void chosen(int component);
}
