package bco.solver.contract;

/** A rule of the contract was broken. The message says how, and what to mend. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  Breach(String message) {
    super(message);
  }

  static void unless(boolean holds, String message) {
    if (!holds) {
      throw new Breach(message);
    }
  }
}
