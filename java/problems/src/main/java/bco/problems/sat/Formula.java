package bco.problems.sat;

/**
 * A formula exactly as its file has it.
 *
 * @param literals signed, with a 0 after each clause
 */
@SuppressWarnings("ArrayRecordComponent")
record Formula(int variables, int clauses, int[] literals) {
  static final int MAX_VARIABLES = 50_000_000;
  static final int MAX_CLAUSES = 200_000_000;

  /** Returns the ints of a solution, in which variable v is bit v mod 32 of int v / 32. */
  int solutionLength() {
    return variables / Integer.SIZE + 1;
  }
}
