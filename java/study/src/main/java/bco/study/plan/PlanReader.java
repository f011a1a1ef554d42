package bco.study.plan;

import static java.util.Objects.requireNonNull;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import bco.solver.input.OfferedOptions;
import bco.solver.input.Plugin;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import bco.solver.record.Detail;
import bco.solver.record.Folders;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a plan's TOML. What needs the instances is checked later, by {@link CellPlanner}. */
final class PlanReader {
  private static final List<String> KEYS =
      List.of(
          "name", "plugins", "instances", "runs", "seed", "baselines", "detail", "grid", "slurm");
  private static final List<String> SEED_KEYS = RunOption.names(RunOption.Kind.SEEDS);

  private static final int MAX_SEEDS = 1_000_000;

  private final Path file;
  private final String text;
  private final List<String> warnings = new ArrayList<>();
  private final Section top;
  private final List<Plugin> plugins;
  private final Problems problems;
  private final List<String> options;

  PlanReader(Path file) {
    this.file = file;
    Source source = Source.of(file);
    text = source.text();
    if (source.encodingWasGuessed()) {
      warnings.add(
          file
              + " is not UTF-8, so it was read as windows-1252; save it as UTF-8 if letters come out wrong");
    }
    TomlParseResult toml =
        Toml.parse(
            PlanText.asToml(
                text,
                title -> warnings.add(file + ": took " + Words.quote(title) + " for a title")));
    for (TomlParseError error : toml.errors()) {
      throw new InputException(
          file + ":" + error.position().line() + ": not valid TOML: " + error.getMessage());
    }
    top = new Section(file.toString(), toml, 1);
    List<String> jars = top.texts("plugins");
    try {
      plugins = jars.stream().map(jar -> Plugin.at(base().resolve(jar))).toList();
      problems = Problems.with(plugins);
    } catch (InputException | InvalidPathException e) {
      throw top.error("plugins", String.valueOf(e.getMessage()));
    }
    options = OfferedOptions.namesOf(OfferedOptions.ofSettings(problems));
  }

  private Path base() {
    return requireNonNull(file.toAbsolutePath().getParent());
  }

  Plan read() {
    for (String key : top.keys()) {
      if (options.contains(key)) {
        throw top.error(key, key + " belongs under [grid]");
      }
    }
    top.allowOnly(KEYS);
    List<Section> grids = top.values("grid").stream().map(grid -> top.child("grid", grid)).toList();
    Section slurm =
        top.child(
            "slurm", top.values("slurm").stream().findFirst().orElseGet(() -> Toml.parse("")));
    return new Plan(
        file,
        text,
        name(),
        plugins,
        problems,
        instances(),
        seeds(grids),
        grids.isEmpty()
            ? List.of(List.of())
            : grids.stream().map(grid -> factors(grid, SEED_KEYS)).toList(),
        top.read("baselines", given -> given.choice("baselines", List.of("true", "false"), "true"))
            .equals("true"),
        top.read("detail", given -> given.choice("detail", Detail.FULL)),
        SlurmSettings.read(slurm),
        warnings);
  }

  private String name() {
    String name = top.single("name").orElse(Folders.nameOf(file).replaceFirst("\\.toml$", ""));
    if (name.isBlank()) {
      throw top.error("name", "name is empty");
    }
    return name;
  }

  private List<PlannedInstance> instances() {
    List<PlannedInstance> instances = new ArrayList<>();
    for (Object entry : top.values("instances")) {
      if (entry instanceof String pattern) {
        expand(pattern, Optional.empty(), List.of(), top.place("instances"), instances);
      } else if (entry instanceof TomlTable) {
        Section table = top.child("instances", entry);
        List<Factor> own = factors(table, List.of("path", "optimum"));
        String pattern =
            table
                .single("path")
                .orElseThrow(() -> table.error("path", "an instance's table needs a path"));
        expand(
            pattern,
            table.read("optimum", given -> given.exact("optimum")),
            own,
            table.place("path"),
            instances);
      } else {
        throw top.error("instances", "instances must hold paths, or tables with a path");
      }
    }
    if (instances.isEmpty()) {
      throw top.error(
          "instances", "the plan names no instances; add instances = [\"FILE\"] above [grid]");
    }
    return instances;
  }

  private void expand(
      String pattern,
      Optional<BigDecimal> optimum,
      List<Factor> own,
      String place,
      List<PlannedInstance> instances) {
    Path base = base();
    List<String> matches = Globs.expand(base, pattern, place);
    for (String match : matches) {
      instances.add(new PlannedInstance(base.resolve(match), match, optimum, own, place));
    }
  }

  private List<Factor> factors(Section table, List<String> otherKeys) {
    for (String key : table.keys()) {
      if (key.equals("plugin")) {
        throw table.error(key, "name jars at the top of the plan, as plugins = [\"FILE.jar\"]");
      }
      if (RunOption.names(RunOption.Kind.COMMAND).contains(key)) {
        throw table.error(
            key, key + " has no meaning in a study, whose runs are independent and all recorded");
      }
      if (KEYS.contains(key) && !otherKeys.contains(key)) {
        throw table.error(key, key + " belongs at the top of the plan, above any table");
      }
    }
    table.allowOnly(Stream.concat(options.stream(), otherKeys.stream()).toList());
    return table.keys().stream()
        .filter(options::contains)
        .map(key -> new Factor(key, levels(table, key), table.place(key)))
        .toList();
  }

  private static List<String> levels(Section table, String key) {
    List<String> levels =
        table.texts(key).stream()
            .flatMap(text -> Ranges.expand(text, table.place(key)).stream())
            .distinct()
            .toList();
    if (levels.isEmpty()) {
      throw table.error(key, key + " has no values");
    }
    return levels;
  }

  /**
   * As for {@code solve}, each seed starts so many runs. Seeds are paired, so they hold for every
   * grid.
   */
  private long[] seeds(List<Section> grids) {
    Section withRuns = sectionWith("runs", grids);
    Section withSeed = sectionWith("seed", grids);
    int runs = withRuns.read("runs", given -> given.integer("runs", 1, MAX_SEEDS, 1));
    List<String> firsts = withSeed.has("seed") ? levels(withSeed, "seed") : List.of("1");
    if ((long) runs * firsts.size() > MAX_SEEDS) {
      throw withSeed.error("seed", "a cell can have at most " + MAX_SEEDS + " seeds");
    }
    try {
      return firsts.stream()
          .mapToLong(
              text -> new Options(Map.of("seed", text)).number("seed", 0, Long.MAX_VALUE - runs, 1))
          .flatMap(first -> LongStream.range(first, first + runs))
          .sorted()
          .distinct()
          .toArray();
    } catch (InputException e) {
      throw withSeed.error("seed", Section.inPlanTerms(e));
    }
  }

  private Section sectionWith(String key, List<Section> grids) {
    List<Section> sections =
        Stream.concat(Stream.of(top), grids.stream()).filter(section -> section.has(key)).toList();
    if (sections.size() > 1) {
      throw sections
          .get(1)
          .error(key, key + " is the same for every cell, so give it once, at the top");
    }
    return sections.isEmpty() ? top : sections.get(0);
  }
}
