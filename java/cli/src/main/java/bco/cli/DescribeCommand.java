package bco.cli;

import bco.cli.command.Command;
import bco.cli.command.Help;
import bco.cli.command.Invocation;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import java.util.List;

/** {@code bco describe}: what the archive's man page and shell completion are made by. */
final class DescribeCommand implements Command {
  @Override
  public String name() {
    return "describe";
  }

  @Override
  public String description() {
    return "Print the man page, or the completion script for Bash and Zsh.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("man|completion", "What to print."));
  }

  @Override
  public boolean isHidden() {
    return true;
  }

  @Override
  public int run(Invocation invocation) {
    String what = invocation.arguments().parameter(0);
    switch (what) {
      case "man" -> Help.printManPage(invocation.arguments(), invocation.out());
      case "completion" -> Help.printCompletion(invocation.arguments(), invocation.out());
      default -> throw new InputException("expected man or completion, found " + Words.quote(what));
    }
    return 0;
  }
}
