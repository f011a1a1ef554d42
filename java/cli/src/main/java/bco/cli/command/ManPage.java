package bco.cli.command;

import bco.solver.Build;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes bco(1) from the commands' own help, so that the two cannot differ. */
final class ManPage {
  private static final String ENDING =
      """
      .SH EXIT STATUS
      0 when done, 2 for bad usage or input, 130 or 143 after Ctrl-C or SIGTERM, and 1 for any other failure.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The JDK to use.
      .TP
      .B BCO_JAVA_OPTS
      More JVM options, such as \\-Xmx8g.
      .TP
      .B BCO_MPI_JAR
      Open MPI's mpi.jar, if it is not beside Open MPI's libraries.
      .TP
      .B BCO_LAUNCHER
      What starts MPI ranks: mpirun (default) or srun.
      .TP
      .B BCO_DEBUG
      If set, stack traces and mpirun's own messages are shown.
      .SH SEE ALSO
      The manual, in share/bco/docs of the installation;
      .BR mpirun (1),
      .BR sbatch (1)
      """;

  private final PrintWriter out;

  ManPage(PrintWriter out) {
    this.out = out;
  }

  void write(CommandSpec bco) {
    out.println(".TH BCO 1 \"\" \"bco " + Build.CURRENT.version() + "\"");
    out.println(".SH NAME\nbco \\- " + text(bco.usageMessage().description()));
    out.println(".SH SYNOPSIS\n.B bco\n.I COMMAND\n.RI [ OPTION ]...\n.SH COMMANDS");
    bco.subcommands().values().forEach(command -> describe(command.getCommandSpec()));
    out.print(ENDING);
  }

  private void describe(CommandSpec command) {
    if (command.usageMessage().hidden()) {
      return;
    }
    out.println(
        ".SS "
            + text(
                command.qualifiedName()
                    + command.positionalParameters().stream()
                        .map(parameter -> " " + parameter.paramLabel())
                        .collect(Collectors.joining())));
    out.println(text(command.usageMessage().description()));
    command.positionalParameters().forEach(parameter -> entry(parameter.paramLabel(), parameter));
    command.options().stream()
        .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp())
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(
            option ->
                entry(
                    option.longestName()
                        + (option.arity().max() > 0 ? " " + option.paramLabel() : ""),
                    option));
    command.subcommands().values().forEach(below -> describe(below.getCommandSpec()));
  }

  private void entry(String term, ArgSpec argument) {
    out.println(".TP\n.B " + text(term) + "\n" + text(argument.description()));
  }

  /** The leading escape keeps a line that starts with a point or an apostrophe as text. */
  private static String text(String... lines) {
    return "\\&" + String.join(" ", lines).replace("\\", "\\e").replace("-", "\\-");
  }
}
