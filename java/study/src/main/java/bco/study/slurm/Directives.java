package bco.study.slurm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the long options in a script's {@code #SBATCH} lines. */
final class Directives {
  private static final Pattern OPTION =
      Pattern.compile("\\s--([a-z-]+)(?:(?:=|\\s+(?!-))(\"[^\"]*\"|'[^']*'|\\S*))?");

  private Directives() {}

  /** Returns the values by option; a later line beats an earlier one, as in Slurm. */
  static Map<String, String> of(String script) {
    Map<String, String> options = new HashMap<>();
    script
        .lines()
        .filter(line -> line.startsWith("#SBATCH "))
        .flatMap(line -> OPTION.matcher(line).results())
        .forEach(
            option ->
                options.put(
                    option.group(1).replaceFirst("^cluster$", "clusters"),
                    Objects.requireNonNullElse(option.group(2), "").replaceAll("[\"']", "")));
    return options;
  }

  static String lines(List<String> options) {
    return options.stream().map(option -> "#SBATCH " + option).collect(Collectors.joining("\n"));
  }
}
