package bco.cli;

import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.study.record.SolutionFiles;
import bco.study.run.LoadedInstance;
import bco.study.run.RunOptions;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bco verify}. */
@Command(
    name = "verify",
    description = "Recompute a solution's objective with code that no solver uses.")
final class VerifyCommand implements Action {
  private final Invocation invocation;
  private final DeclaredOptions declared;

  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "The instance; - is standard input.")
  private Path instanceFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "What solve wrote with --output or --json.")
  private Path solutionFile = Path.of("");

  private VerifyCommand(Invocation invocation) {
    this.invocation = invocation;
    declared = new DeclaredOptions(RunOptions.reading(invocation.problems()));
  }

  static CommandLine create(Invocation invocation) {
    VerifyCommand command = new VerifyCommand(invocation);
    return command.declared.addTo(command);
  }

  @Override
  public int run() {
    Options options = declared.given();
    LoadedInstance input = invocation.load(instanceFile, options);
    options.rejectUnread("for the format " + input.format());
    Instance instance = input.instance();
    Source source = new InputFile(solutionFile).decoded();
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
      return Main.FAILURE;
    }
    return 0;
  }
}
