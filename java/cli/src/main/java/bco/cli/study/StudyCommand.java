package bco.cli.study;

import bco.cli.command.Command;
import bco.cli.command.CommandGroup;
import bco.solver.input.Problems;
import java.util.List;

/** {@code bco study}. */
public final class StudyCommand extends CommandGroup {
  @Override
  public String name() {
    return "study";
  }

  @Override
  public String description() {
    return "Run a plan of many runs, here or on Slurm.";
  }

  @Override
  public List<Command> subcommands(Problems problems) {
    return List.of(
        new StudyRunCommand(),
        new StudySubmitCommand(),
        new StudyStatusCommand(),
        new StudyCancelCommand(),
        new StudyWorkCommand());
  }
}
