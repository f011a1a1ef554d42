package bco.kernel.problem;

import bco.kernel.Rng;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Makes instances of a problem. */
public interface Generator {
  /** Returns the options that {@link #generate} reads. */
  List<OptionHelp> options();

  /**
   * Writes an instance file, and returns a sentence on what is known of it, such as its optimum.
   */
  String generate(Options options, Rng random, Writer out) throws IOException;
}
