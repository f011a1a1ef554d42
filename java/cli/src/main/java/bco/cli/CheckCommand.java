package bco.cli;

import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.study.contract.Contract;
import bco.study.run.LoadedInstance;
import bco.study.run.RunOptions;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bco check}. */
@Command(
    name = "check",
    description = "Test a problem's algorithms against what colonies expect of them.")
final class CheckCommand implements Action {
  private final Invocation invocation;
  private final DeclaredOptions declared;

  @Parameters(paramLabel = "FILE", description = "A small instance.")
  private Path file = Path.of("");

  private CheckCommand(Invocation invocation) {
    this.invocation = invocation;
    declared = new DeclaredOptions(RunOptions.ofAlgorithms(invocation.problems()));
  }

  static CommandLine create(Invocation invocation) {
    CheckCommand command = new CheckCommand(invocation);
    return command.declared.addTo(command);
  }

  @Override
  public int run() {
    Options options = declared.given();
    LoadedInstance input = invocation.load(file, options);
    List<Contract.Finding> findings = Contract.check(input, options.unread());
    findings.forEach(finding -> invocation.out().println(Words.printable(finding.describe())));
    return findings.stream().allMatch(Contract.Finding::holds) ? 0 : Main.FAILURE;
  }
}
