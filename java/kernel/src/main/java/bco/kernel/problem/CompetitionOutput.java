package bco.kernel.problem;

import java.io.IOException;
import java.io.Writer;

/** A result in the form that a field's solver competition demands. */
@FunctionalInterface
public interface CompetitionOutput {
  /** Writes the result, and returns the exit status that goes with it. */
  int write(int[] solution, Writer out) throws IOException;
}
