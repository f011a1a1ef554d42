package bco.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** {@code --plugin}, which is read before all other options, because plugins declare some. */
final class PluginOption {
  private static final String NAME = "--plugin";
  private static final List<String> COMMANDS =
      List.of("solve", "verify", "check", "generate", "calibrate");

  private PluginOption() {}

  static List<Path> jarsIn(List<String> args) {
    List<Path> jars = new ArrayList<>();
    if (args.isEmpty() || !COMMANDS.contains(args.get(0))) {
      return jars;
    }
    for (int at = 1; at < args.size() && !args.get(at).equals("--"); at++) {
      if (args.get(at).startsWith(NAME + "=")) {
        jars.add(Path.of(args.get(at).substring(NAME.length() + 1)));
      } else if (args.get(at).equals(NAME) && at + 1 < args.size()) {
        jars.add(Path.of(args.get(++at)));
      }
    }
    return jars;
  }

  /** Makes a command accept the option, and list it in its help. */
  static CommandLine addTo(CommandLine line) {
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder(NAME)
                .paramLabel("JAR")
                .description("Add the problems in a jar. It may be repeated, also for libraries.")
                .type(String[].class)
                .arity("1")
                .order(99)
                .build());
    return line;
  }
}
