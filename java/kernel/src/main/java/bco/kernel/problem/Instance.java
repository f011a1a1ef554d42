package bco.kernel.problem;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One problem to solve. It is immutable, and the threads of a run share it. */
public interface Instance {
  /**
   * Returns the sizes that describe the instance, such as tasks and machines, the main one first.
   */
  Map<String, Long> dimensions();

  /** Returns a hash of the content, the same however the file was named or laid out. */
  Fingerprint fingerprint();

  /** Returns the field's word for the cost, such as "makespan". */
  String objectiveName();

  /** Returns a cost that no solution can beat. */
  long lowerBound();

  /** Prepares one of the problem's algorithms, reading from the options only what it uses. */
  Method method(String algorithm, Options options);

  /**
   * Recomputes a solution's cost with code that no algorithm uses.
   *
   * @throws InvalidSolutionException if it is not a solution of this instance
   */
  long check(int[] solution);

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

  /** Returns the output for {@code --competition}, if the problem has one. */
  default Optional<CompetitionOutput> competitionOutput() {
    return Optional.empty();
  }

  /** Returns lines that show a solution to a person, or none if it is too large for a screen. */
  List<String> show(int[] solution);

  /** Returns a solution as a Gantt chart's content, if it is a kind of schedule. */
  default Optional<Timeline> timeline(int[] solution) {
    return Optional.empty();
  }

  /** Writes a solution file in this problem's own format. */
  void writeSolution(int[] solution, Writer out) throws IOException;

  /** Reads what {@link #writeSolution} wrote. */
  StatedSolution readSolution(Source source);
}
