package bco.cli.command;

import bco.kernel.problem.OptionHelp;
import bco.solver.input.Problems;
import java.io.IOException;
import java.util.List;

/** One of bco's commands. What it declares serves its parsing, its help and the man page alike. */
public interface Command {
  String name();

  String description();

  /** Returns the arguments that are known by their place. All must be given. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Returns the options. One with the label {@link Arguments#FLAG} takes no value. */
  default List<OptionHelp> options(Problems problems) {
    return List.of();
  }

  default List<Command> subcommands(Problems problems) {
    return List.of();
  }

  /** Says whether the command is for bco's own use, and is left out of the help. */
  default boolean isHidden() {
    return false;
  }

  /** Says whether an option may be given more than once. */
  default boolean repeats(String option) {
    return option.equals(Arguments.PLUGIN);
  }

  /** Returns the exit status. */
  int run(Invocation invocation) throws IOException, InterruptedException;

  /** An argument that is known by its place. */
  record Parameter(String label, String description) {}
}
