package bco.cli;

import bco.cli.command.Command;
import bco.cli.command.CommandGroup;
import bco.cli.solve.CalibrateCommand;
import bco.cli.solve.CheckCommand;
import bco.cli.solve.GenerateCommand;
import bco.cli.solve.SolveCommand;
import bco.cli.solve.VerifyCommand;
import bco.cli.study.ReportCommand;
import bco.cli.study.StudyCommand;
import bco.cli.study.TuneCommand;
import bco.solver.input.Problems;
import java.util.List;

/** The tree of commands. */
final class BcoCommand extends CommandGroup {
  @Override
  public String name() {
    return "bco";
  }

  @Override
  public String description() {
    return "Bee Colony Optimization for HPC clusters.";
  }

  @Override
  public List<Command> subcommands(Problems problems) {
    return List.of(
        new SolveCommand(),
        new VerifyCommand(),
        new CheckCommand(),
        new GenerateCommand(),
        new StudyCommand(),
        new TuneCommand(),
        new ReportCommand(),
        new CalibrateCommand(),
        new DoctorCommand(),
        new DescribeCommand());
  }
}
