package bco.cli;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bco describe}: what the archive's man page and shell completion are made by. */
@Command(
    name = "describe",
    hidden = true,
    description = "Print the man page, or the completion script for Bash and Zsh.")
final class DescribeCommand implements Action {
  private final Invocation invocation;

  @Parameters(paramLabel = "man|completion")
  private String what = "";

  DescribeCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public int run() {
    CommandLine commands = Commands.build(invocation, "");
    switch (what) {
      case "man" -> new ManPage(invocation.out()).write(commands.getCommandSpec());
      case "completion" -> invocation.out().print(AutoComplete.bash("bco", commands));
      default -> throw new InputException("expected man or completion, found " + Words.quote(what));
    }
    return 0;
  }
}
