package bco.cli.command;

import bco.kernel.problem.OptionHelp;
import bco.solver.input.Problems;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lays out what commands declare, through picocli: as help, a man page or shell completion. */
public final class Help {
  private Help() {}

  public static void printUsage(Arguments arguments, PrintWriter out) {
    CommandLine line =
        new CommandLine(specOf(arguments.command(), arguments.problems(), OptionHelp::label));
    line.setCommandName(
        arguments.chain().stream().map(Command::name).collect(Collectors.joining(" ")));
    line.setUsageHelpWidth(100).usage(out);
  }

  public static void printManPage(Arguments arguments, PrintWriter out) {
    new ManPage(out)
        .write(specOf(arguments.chain().get(0), arguments.problems(), OptionHelp::label));
  }

  public static void printCompletion(Arguments arguments, PrintWriter out) {
    // picocli keeps an option's values in a variable that it names by the label, which options
    // share.
    CommandSpec spec = specOf(arguments.chain().get(0), arguments.problems(), OptionHelp::name);
    out.print(AutoComplete.bash("bco", new CommandLine(spec)));
  }

  private static CommandSpec specOf(
      Command command, Problems problems, Function<OptionHelp, String> label) {
    CommandSpec spec = CommandSpec.create().name(command.name()).mixinStandardHelpOptions(true);
    spec.usageMessage()
        .description(command.description())
        .hidden(command.isHidden())
        .sortOptions(false)
        .abbreviateSynopsis(true);
    for (Command.Parameter parameter : command.parameters()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(spec.positionalParameters().size()))
              .paramLabel(parameter.label())
              .description(parameter.description())
              .required(true)
              .type(Path.class)
              .build());
    }
    for (OptionHelp option : command.options(problems)) {
      spec.addOption(
          OptionSpec.builder("--" + option.name())
              .paramLabel(label.apply(option))
              .description(option.description().replace("%", "%%"))
              .type(
                  switch (option.label()) {
                    case Arguments.FLAG -> boolean.class;
                    case "FILE", "DIR", "JAR" -> Path.class;
                    default -> String.class;
                  })
              .completionCandidates(option.choices().isEmpty() ? null : option.choices())
              .order(spec.options().size())
              .build());
    }
    command
        .subcommands(problems)
        .forEach(below -> spec.addSubcommand(below.name(), specOf(below, problems, label)));
    return spec;
  }
}
