package bco.kernel.problem;

import bco.kernel.Objective;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One problem to solve. It is immutable, and the threads of a run share it. A solution is a fixed
 * number of ints. Only the first four methods have to be written.
 */
public interface Instance {
  /**
   * Returns the sizes that describe the instance, such as tasks and machines, the main one first.
   */
  Map<String, Long> dimensions();

  /** Returns what is optimised. */
  Objective objective();

  /** Prepares one of the problem's algorithms, reading from the options only what it uses. */
  Method method(String algorithm, Options options);

  /**
   * Recomputes a solution's cost with code that no algorithm uses.
   *
   * @throws InvalidSolutionException if it is not a solution of this instance
   */
  long check(int[] solution);

  /**
   * Returns an algorithm's revision, from 1. Raise it whenever a seed would give another result, so
   * that studies make their runs again and reports keep the two apart.
   */
  default int revision(String algorithm) {
    return 1;
  }

  /** Returns a cost that no solution can beat. A run that reaches it ends, proven optimal. */
  default long lowerBound() {
    return Objective.NO_BOUND;
  }

  /**
   * Returns a hash of the content, the same however the file was laid out. Without one, the file's
   * text and the reading options are hashed.
   */
  default Optional<Fingerprint> fingerprint() {
    return Optional.empty();
  }

  /** Returns the field's word for a result of this cost, such as "satisfiable", if it has one. */
  default Optional<String> verdict(long cost) {
    return Optional.empty();
  }

  /**
   * Returns a solution as run records give it, where that differs from the form that bees write.
   */
  default int[] toRecord(int[] solution) {
    return solution;
  }

  /**
   * Undoes {@link #toRecord}.
   *
   * @throws InvalidSolutionException if the numbers are not a solution's
   */
  default int[] fromRecord(int[] recorded) {
    return recorded;
  }

  /** Returns the real numbers that a solution encodes, or none if its ints are what it is. */
  default double[] reals(int[] solution) {
    return new double[0];
  }

  /** Returns the output for {@code --competition}, if the problem has one. */
  default Optional<CompetitionOutput> competitionOutput() {
    return Optional.empty();
  }

  /** Returns lines that show a solution to a person, or none if it is too large for a screen. */
  default List<String> show(int[] solution) {
    return NumberList.lines(toRecord(solution));
  }

  /** Returns a solution as a Gantt chart's content, if it is a kind of schedule. */
  default Optional<Timeline> timeline(int[] solution) {
    return Optional.empty();
  }

  /** Returns lines on how the file was read, such as the columns and the unit, for the summary. */
  default List<String> notes() {
    return List.of();
  }

  /** Returns the names of the file's items in its order, if it named them. */
  default List<String> names() {
    return List.of();
  }

  /**
   * Writes a solution file: by default its value, then the numbers of {@link #toRecord}.
   *
   * @param interrupted whether the search had not ended, which the file should say
   */
  default void writeSolution(int[] solution, boolean interrupted, Writer out) throws IOException {
    NumberList.write(this, solution, interrupted, out);
  }

  /** Reads what {@link #writeSolution} wrote. */
  default StatedSolution readSolution(Source source) {
    return NumberList.read(this, source);
  }
}
