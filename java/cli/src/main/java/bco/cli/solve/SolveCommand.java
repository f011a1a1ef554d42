package bco.cli.solve;

import bco.cli.command.Command;
import bco.cli.command.Invocation;
import bco.kernel.problem.OptionHelp;
import bco.solver.input.OfferedOptions;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import java.io.IOException;
import java.util.List;

/** {@code bco solve}. */
public final class SolveCommand implements Command {
  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String description() {
    return "Search for the best solution of an instance.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("FILE", "The instance; - is standard input."));
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return OfferedOptions.of(problems, RunOption.Kind.values());
  }

  @Override
  public int run(Invocation invocation) throws IOException, InterruptedException {
    return new SolveRequest(invocation).run();
  }
}
