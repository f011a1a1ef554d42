package bco.study.plan;

import bco.kernel.Objective;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.TransportKind;
import bco.solver.Bounds;
import bco.solver.Layout;
import bco.solver.RunSettings;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a plan into its cells, refusing any that could not run, and adds the baselines. */
public final class CellPlanner {
  static final int MAX_CELLS = 1_000_000;
  private static final List<String> OF_EXCHANGES = RunOption.names(RunOption.Kind.EXCHANGE);

  private final Plan plan;

  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Map<String, Cell> cells = new LinkedHashMap<>();
  private final Map<Map<String, String>, LoadedInstance> readings = new HashMap<>();
  private final Set<Map<String, String>> baselinesSeen = new HashSet<>();

  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable InputException skipped;
  private boolean planned;

  private CellPlanner(Plan plan, Consumer<String> warnings) {
    this.plan = plan;

    this.warnings = warnings;
  }

  public static List<Cell> cellsOf(Plan plan, Consumer<String> warnings) {
    double count = 0;
    for (PlannedInstance instance : plan.instances()) {
      for (List<Factor> grid : plan.grids()) {
        count +=
            factorsOf(instance, grid).stream()
                .mapToDouble(factor -> factor.values().size())
                .reduce(1, (a, b) -> a * b);
      }
    }
    if (count > MAX_CELLS) {
      throw new InputException(
          String.format(
              "%s: the plan has %.0f cells, and the limit is %d", plan.file(), count, MAX_CELLS));
    }
    CellPlanner planner = new CellPlanner(plan, warnings);
    plan.instances().forEach(planner::addInstance);
    planner.notes.forEach(warnings);
    return List.copyOf(planner.cells.values());
  }

  /** Reads a cell's options, but for those that the instance was read with. */
  public static RunSettings settingsOf(
      LoadedInstance input, Map<String, String> given, Problems problems) {
    Options options = new Options(given);
    Layout layout = layoutOf(options);
    Map<String, String> rest = options.unread();
    rest.keySet().removeAll(problems.readingOptions());
    return RunSettings.of(input, layout, rest);
  }

  /** Unlike {@code solve}, a plan never takes its ranks from the machine. */
  private static Layout layoutOf(Options options) {
    return Layout.of(
        options,
        TransportKind.THREADS,
        transport -> {
          if (options.has("ranks") || !options.has("strategy")) {
            return 1;
          }
          throw InputException.ofOption("strategy", "needs ranks in a plan, as in ranks = [2, 4]");
        });
  }

  private static List<Factor> factorsOf(PlannedInstance instance, List<Factor> grid) {
    Map<String, Factor> byOption = new LinkedHashMap<>();
    Stream.concat(grid.stream(), instance.options().stream())
        .forEach(factor -> byOption.put(factor.option(), factor));
    return List.copyOf(byOption.values());
  }

  private void addInstance(PlannedInstance instance) {
    readings.clear();
    baselinesSeen.clear();
    for (List<Factor> grid : plan.grids()) {
      skipped = null;
      planned = false;
      combine(instance, factorsOf(instance, grid), new LinkedHashMap<>());
      if (skipped != null && !planned) {
        throw skipped;
      }
    }
  }

  private void combine(PlannedInstance instance, List<Factor> factors, Map<String, String> chosen) {
    if (chosen.size() < factors.size()) {
      Factor next = factors.get(chosen.size());
      for (String value : next.values()) {
        chosen.put(next.option(), value);
        combine(instance, factors, chosen);
      }
      chosen.remove(next.option());
      return;
    }
    Optional<String> misfit = Optional.empty();
    try {
      misfit = misfitOf(chosen);
      addCell(instance, chosen);
      planned = true;
    } catch (InputException e) {
      if (misfit.isEmpty()) {
        throw located(e, instance, factors, chosen);
      }
      skipped = located(e, instance, factors, chosen);
      notes.add(misfit.get());
    }
  }

  /** A product of strategies and ranks is bound to hold some that do not go together. */
  private static Optional<String> misfitOf(Map<String, String> chosen) {
    Options options = new Options(chosen);
    if (!options.has("strategy") || !options.has("ranks")) {
      return Optional.empty();
    }
    Strategy strategy = Strategy.called(Layout.strategyIn(options).orElseThrow());
    int ranks = options.integer("ranks", 1, Integer.MAX_VALUE, 1);
    return strategy.runsOn(ranks)
        ? Optional.empty()
        : Optional.of(
            "skipping "
                + Words.label(strategy)
                + (ranks == 1
                    ? " on 1 rank, since its master does not search"
                    : " on more than 1 rank"));
  }

  private void addCell(PlannedInstance instance, Map<String, String> chosen) {
    LoadedInstance input = read(instance, chosen);
    Map<String, String> options = new LinkedHashMap<>(chosen);
    options.replaceAll(
        (option, text) -> Formulas.resolve(option, text, input.instance(), instance.optimum()));
    RunSettings settings = add(instance, input, options, new LinkedHashMap<>(chosen), false);
    Layout layout = settings.layout();
    if (!plan.baselines() || layout.strategy() == Strategy.SEQUENTIAL) {
      return;
    }
    Map<String, String> sequential = new LinkedHashMap<>(options);
    sequential.keySet().removeAll(List.of("strategy", "ranks"));
    sequential.keySet().removeAll(OF_EXCHANGES);
    if (!settings.projected()) {
      sequential.remove("transport");
    }
    addBaseline(instance, input, sequential);
    if (layout.strategy().cooperates()) {
      Map<String, String> longer = new LinkedHashMap<>(sequential);
      for (String limit : RunOption.LIMITS) {
        Object value = settings.parameters().get(limit);
        if (value != null) {
          longer.put(
              limit,
              Formulas.times(
                  limit, new BigDecimal(value.toString()).toPlainString(), layout.ranks()));
        }
      }
      addBaseline(instance, input, longer);
      if (layout.ranks() > 1) {
        // The same colonies on the same ranks without exchanges: mbco divides the limits again.
        Map<String, String> independent = new LinkedHashMap<>(options);
        independent.keySet().removeAll(OF_EXCHANGES);
        independent.putAll(longer);
        independent.put("strategy", Words.label(Strategy.MBCO));
        independent.put("ranks", Integer.toString(layout.ranks()));
        addBaseline(instance, input, independent);
      }
    }
  }

  private void addBaseline(
      PlannedInstance instance, LoadedInstance input, Map<String, String> options) {
    if (baselinesSeen.add(options)) {
      add(instance, input, options, options, true);
    }
  }

  private RunSettings add(
      PlannedInstance instance,
      LoadedInstance input,
      Map<String, String> given,
      Map<String, String> stated,
      boolean baseline) {
    RunSettings settings = settingsOf(input, given, plan.problems());
    settings.warnings().forEach(this::warnOnce);
    Cell cell =
        new Cell(
            settings.cellId(),
            settings.identity().code(),
            instance.file().toString(),
            instance.name(),
            input.fingerprint().hex(),
            instance.optimum().orElse(null),
            given,
            stated.equals(given) ? null : List.of(stated),
            settings.layout(),
            baseline,
            RunEstimate.of(settings));
    cells.merge(cell.id(), cell, Cell::and);
    return settings;
  }

  private LoadedInstance read(PlannedInstance instance, Map<String, String> chosen) {
    Map<String, String> reading = new HashMap<>(chosen);
    reading.keySet().retainAll(plan.problems().readingOptions());
    return readings.computeIfAbsent(
        reading,
        key -> {
          Options options = new Options(reading);
          LoadedInstance input =
              LoadedInstance.read(
                  plan.problems(),
                  instance.name(),
                  Source.bytesOf(instance.file()),
                  options,
                  this::warnOnce);
          options.rejectUnread("for the format " + input.format());
          instance.optimum().ifPresent(optimum -> requirePossible(optimum, input.instance()));
          return input;
        });
  }

  private static void requirePossible(BigDecimal optimum, Instance instance) {
    Objective objective = instance.objective();
    long cost =
        objective
            .costOf(optimum)
            .orElseThrow(
                () ->
                    new InputException(
                        "the optimum "
                            + optimum
                            + " is no value that "
                            + objective.name()
                            + " can have"));
    if (objective.reaching(cost) < instance.lowerBound()) {
      throw new InputException(
          "the optimum " + optimum + " is " + Bounds.beyond(objective, instance.lowerBound()));
    }
  }

  private void warnOnce(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  /**
   * Puts an option's complaint into the plan's terms, at the line of the option that is at fault.
   */
  private static InputException located(
      InputException refusal,
      PlannedInstance instance,
      List<Factor> factors,
      Map<String, String> chosen) {

    String place =
        factors.stream()
            .filter(factor -> refusal.option().equals(Optional.of(factor.option())))
            .map(Factor::place)
            .findFirst()
            .orElse(instance.place());
    String varying =
        factors.stream()
            .filter(factor -> factor.values().size() > 1)
            .map(factor -> ", " + factor.option() + " = " + chosen.get(factor.option()))
            .collect(Collectors.joining());
    String advice =
        !varying.isEmpty() && refusal.isInapplicable()
            ? "; give such cells a [[grid]] table of their own"
            : "";
    return new InputException(
        place
            + ": "
            + Section.inPlanTerms(refusal)
            + advice
            + " (in the cell "
            + instance.name()
            + varying
            + ")");
  }
}
