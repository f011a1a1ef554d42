package bco.problems.sat;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A formula laid out for searching, in flat arrays. Repeated literals, tautologies and empty
 * clauses are gone. Literal 2v says that variable v is true, and 2v + 1 that it is false.
 */
final class Clauses {
  final int variables;
  final int count;
  final int emptyClauses;

  /** Clause c has the literals from {@code start[c]} up to {@code start[c + 1]}. */
  final int[] start;

  final int[] literals;

  /**
   * Literal l is in the clauses from {@code occurrenceStart[l]} up to {@code occurrenceStart[l +
   * 1]}.
   */
  final int[] occurrenceStart;

  final int[] occurrences;

  /** The length of every clause, or 0 if they differ. */
  private final int width;

  final int mostOccurrences;

  Clauses(Formula formula) {
    variables = formula.variables();
    int[] starts = new int[formula.clauses() + 1];
    int[] kept = new int[formula.literals().length];
    int[] lastClauseWith = new int[2 * variables + 2];
    int clauses = 0;
    int size = 0;
    int empty = 0;
    int number = 1;
    boolean tautology = false;
    for (int signed : formula.literals()) {
      int literal = 2 * Math.abs(signed) + (signed < 0 ? 1 : 0);
      if (signed != 0 && lastClauseWith[literal] != number) {
        lastClauseWith[literal] = number;
        tautology |= lastClauseWith[literal ^ 1] == number;
        kept[size++] = literal;
      } else if (signed == 0) {
        if (tautology || size == starts[clauses]) {
          empty += tautology ? 0 : 1;
          size = starts[clauses];
        } else {
          starts[++clauses] = size;
        }
        tautology = false;
        number++;
      }
    }
    count = clauses;
    emptyClauses = empty;
    start = Arrays.copyOf(starts, count + 1);
    literals = Arrays.copyOf(kept, size);
    occurrenceStart = new int[2 * variables + 3];
    occurrences = new int[size];
    indexOccurrences();
    width = (long) widestStep(start) * count == size ? widestStep(start) : 0;
    mostOccurrences = widestStep(occurrenceStart);
  }

  /** Returns {@code start[clause]}, if it can without the cache miss. */
  int startOf(int clause) {
    return width > 0 ? clause * width : start[clause];
  }

  private void indexOccurrences() {
    for (int literal : literals) {
      occurrenceStart[literal]++;
    }
    for (int literal = 1; literal < occurrenceStart.length; literal++) {
      occurrenceStart[literal] += occurrenceStart[literal - 1];
    }
    for (int clause = count - 1; clause >= 0; clause--) {
      for (int at = start[clause]; at < start[clause + 1]; at++) {
        occurrences[--occurrenceStart[literals[at]]] = clause;
      }
    }
  }

  private static int widestStep(int[] starts) {
    return IntStream.range(1, starts.length).map(i -> starts[i] - starts[i - 1]).max().orElse(0);
  }
}
