package bco.cli.solve;

import bco.cli.command.Command;
import bco.cli.command.ExitStatus;
import bco.cli.command.Invocation;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.solver.input.LoadedInstance;
import bco.solver.input.OfferedOptions;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import bco.solver.record.SolutionFiles;
import java.util.List;

/** {@code bco verify}. */
public final class VerifyCommand implements Command {
  @Override
  public String name() {
    return "verify";
  }

  @Override
  public String description() {
    return "Recompute a solution's objective with code that no solver uses.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("INSTANCE", "The instance; - is standard input."),
        new Parameter("SOLUTION", "What solve wrote with --output or --json."));
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return OfferedOptions.of(problems, RunOption.Kind.READING, RunOption.Kind.PLUGIN);
  }

  @Override
  public int run(Invocation invocation) {
    Options options = invocation.arguments().options();
    LoadedInstance input = invocation.load(invocation.file(0), options);
    options.rejectUnread("for the format " + input.format());
    Instance instance = input.instance();
    Source source = invocation.file(1).decoded();
    try {
      for (StatedSolution stated : SolutionFiles.read(source, instance)) {
        long cost = SolutionFiles.check(stated, instance);
        invocation
            .out()
            .println(
                "valid: "
                    + input.objective().name()
                    + " "
                    + input.objective().show(cost)
                    + instance.verdict(cost).map(verdict -> ", " + verdict).orElse(""));
      }
    } catch (InvalidSolutionException e) {
      invocation.error("invalid solution: " + e.getMessage());
      return ExitStatus.FAILURE;
    }
    return 0;
  }
}
