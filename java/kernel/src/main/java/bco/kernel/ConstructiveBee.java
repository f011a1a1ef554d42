package bco.kernel;

/** A bee of constructive BCO (BCOc), which builds a new solution in each iteration. */
public interface ConstructiveBee<B extends ConstructiveBee<B>> extends Bee<B> {
  /** Starts from the empty solution. The best so far, if there is one, may guide construction. */
  void clear(Incumbent best);

  /** Adds so many components to the partial solution; each is one move. */
  void construct(int components);
}
