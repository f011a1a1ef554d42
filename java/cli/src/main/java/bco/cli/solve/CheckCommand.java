package bco.cli.solve;

import bco.cli.command.Command;
import bco.cli.command.ExitStatus;
import bco.cli.command.Invocation;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.solver.contract.Contract;
import bco.solver.input.LoadedInstance;
import bco.solver.input.OfferedOptions;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import java.util.List;

/** {@code bco check}. */
public final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public String description() {
    return "Test a problem's algorithms against what colonies expect of them.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("FILE", "A small instance."));
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return OfferedOptions.of(
        problems,
        RunOption.Kind.READING,
        RunOption.Kind.ALGORITHM,
        RunOption.Kind.COLONY,
        RunOption.Kind.PLUGIN);
  }

  @Override
  public int run(Invocation invocation) {
    Options options = invocation.arguments().options();
    LoadedInstance input = invocation.load(invocation.file(0), options);
    List<Contract.Finding> findings = Contract.check(input, options.unread());
    findings.forEach(finding -> invocation.out().println(Words.printable(finding.describe())));
    Contract.advice(input, options.unread(), findings).forEach(invocation::warn);
    return findings.stream().allMatch(Contract.Finding::holds) ? 0 : ExitStatus.FAILURE;
  }
}
