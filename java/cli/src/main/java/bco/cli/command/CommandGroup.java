package bco.cli.command;

import java.util.stream.Collectors;

/** A command that only leads to others. */
public abstract class CommandGroup implements Command {
  @Override
  public final int run(Invocation invocation) {
    throw invocation
        .arguments()
        .mistake(
            subcommands(invocation.problems()).stream()
                .filter(command -> !command.isHidden())
                .map(Command::name)
                .collect(Collectors.joining(", ", "name one of ", "")));
  }
}
