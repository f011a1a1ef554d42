package bco.kernel.problem;

import bco.kernel.Rng;

/**
 * The solutions of a {@link Shape}: how they are made, copied, mixed and moved. Only {@link #make}
 * and {@link #mover} allocate.
 */
interface Space<S> {
  int size();

  int encodedLength();

  /** Returns about how many different moves a solution has. */
  double neighbours();

  S make();

  void randomise(S solution, Rng random);

  boolean same(S one, S other);

  void encode(S solution, int[] target);

  void decode(int[] encoded, S target);

  /** Throws an {@link InvalidSolutionException} unless it is of this shape. */
  void requireValid(S solution);

  Mover<S> mover(Rng random);

  /** One thread's way to change solutions. */
  interface Mover<S> {
    int kinds();

    /**
     * Makes a move of some kind, and returns what it added to the value, or NaN if that is not
     * known.
     */
    double make(int kind, S solution);

    /** Takes the last move back, on the solution or on a copy of it. */
    void undo(S solution);

    /** Hears what became of the last move. */
    default void learn(S solution, boolean accepted) {}

    /** Gives a solution about half of what another has and it lacks. */
    void mix(S solution, S other);

    /** Hears that a solution is new, and owes nothing to the moves before. */
    default void begin(S solution) {}
  }
}
