package bco.study.plan;

import bco.kernel.problem.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Writes a plan's instances and cluster settings with one configuration. */
public final class PlanWriter {
  private PlanWriter() {}

  /** Returns the text of a plan that is to be kept in a folder. */
  public static String of(Plan plan, String name, Map<String, String> options, Path folder) {
    List<String> lines = new ArrayList<>(List.of("name = " + quoted(name)));
    if (!plan.plugins().isEmpty()) {
      lines.add(
          "plugins = "
              + list(
                  plan.plugins().stream().map(jar -> from(folder, Path.of(jar.path()))).toList()));
    }
    lines.add("instances = [");
    for (PlannedInstance instance : plan.instances()) {
      lines.add(
          "  { path = "
              + quoted(from(folder, instance.file()))
              + instance
                  .optimum()
                  .map(optimum -> ", optimum = " + quoted(optimum.toPlainString()))
                  .orElse("")
              + instance.options().stream()
                  .map(own -> ", " + own.option() + " = " + list(own.values()))
                  .collect(Collectors.joining())
              + " },");
    }
    lines.addAll(List.of("]", "runs = " + plan.seeds().length, "", "[grid]"));
    options.forEach((option, value) -> lines.add(option + " = " + quoted(value)));
    TomlTable slurm = Toml.parse(PlanText.asToml(plan.text(), title -> {})).getTable("slurm");
    if (slurm != null) {
      lines.addAll(List.of("", "[slurm]", slurm.toToml().strip()));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String from(Path folder, Path file) {
    try {
      return folder.toRealPath().relativize(file.toRealPath()).toString();
    } catch (IOException e) {
      throw new InputException("find", file, e);
    }
  }

  private static String list(List<String> values) {
    return values.stream().map(PlanWriter::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }
}
