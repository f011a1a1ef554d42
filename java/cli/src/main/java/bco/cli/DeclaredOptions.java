package bco.cli;

import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Options that problems and plans declare, offered on a command line and collected as text. */
final class DeclaredOptions {
  /** The label of an option that takes no value. */
  static final String FLAG = "";

  static final String FILE = "FILE";

  private final Map<String, OptionSpec> specs = new LinkedHashMap<>();

  DeclaredOptions(List<OptionHelp> declared) {
    for (OptionHelp option : declared) {
      specs.put(
          option.name(),
          OptionSpec.builder("--" + option.name())
              .paramLabel(option.label())
              .description(option.description().replace("%", "%%"))
              .type(
                  option.label().equals(FLAG)
                      ? boolean.class
                      : option.label().equals(FILE) ? Path.class : String.class)
              .completionCandidates(option.choices().isEmpty() ? null : option.choices())
              .order(specs.size())
              .build());
    }
  }

  /** Returns the command with these options added. */
  CommandLine addTo(Object command) {
    CommandLine line = new CommandLine(command);
    specs.values().forEach(line.getCommandSpec()::addOption);
    return PluginOption.addTo(line);
  }

  Options given() {
    Map<String, String> given = new LinkedHashMap<>();
    specs.forEach(
        (name, spec) ->
            spec.originalStringValues()
                .forEach(
                    value ->
                        given.put(
                            name,
                            spec.arity().max() == 0
                                ? spec.<Boolean>getValue().toString()
                                : value)));
    return new Options(given);
  }
}
