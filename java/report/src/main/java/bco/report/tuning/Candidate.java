package bco.report.tuning;

import bco.kernel.problem.Words;
import bco.solver.input.RunOption;
import bco.study.plan.Cell;
import bco.study.plan.CellPlanner;
import bco.study.plan.Factor;
import bco.study.plan.Plan;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One way to set a plan's options, with its cell on each instance.
 *
 * @param options in the plan's words, without those of single instances
 */
public record Candidate(Map<String, String> options, List<Cell> cells) {
  /** Returns those that have a cell on every instance, in the plan's order. */
  static List<Candidate> of(Plan plan, Consumer<String> warnings) {
    List<Cell> cells = CellPlanner.cellsOf(plan, warnings);
    Map<String, Set<String>> ownOptions = new HashMap<>();
    plan.instances()
        .forEach(
            instance ->
                instance
                    .options()
                    .forEach(
                        own ->
                            ownOptions
                                .computeIfAbsent(instance.name(), name -> new HashSet<>())
                                .add(own.option())));
    Set<String> ofSomeInstance =
        ownOptions.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    Map<Map<String, String>, Map<String, Cell>> byOptions = new LinkedHashMap<>();
    Map<Map<String, String>, Map<String, String>> written = new HashMap<>();
    for (Cell cell : cells) {
      for (Map<String, String> statement : cell.statements()) {
        Map<String, String> shared = new LinkedHashMap<>(statement);
        shared.keySet().removeAll(ofSomeInstance);
        byOptions
            .computeIfAbsent(shared, absent -> new LinkedHashMap<>())
            .putIfAbsent(cell.sha256(), cell);
        // The grid's own value of an option shows on the instances that do not replace it.
        Map<String, String> fromGrid = new LinkedHashMap<>(statement);
        fromGrid.keySet().removeAll(ownOptions.getOrDefault(cell.instance(), Set.of()));
        fromGrid.forEach(
            written.computeIfAbsent(shared, absent -> new LinkedHashMap<>())::putIfAbsent);
      }
    }
    long instances = cells.stream().map(Cell::sha256).distinct().count();
    List<Candidate> whole =
        byOptions.entrySet().stream()
            .filter(entry -> entry.getValue().size() == instances)
            .map(
                entry ->
                    new Candidate(
                        written.getOrDefault(entry.getKey(), Map.of()),
                        List.copyOf(entry.getValue().values())))
            .toList();
    if (whole.size() < byOptions.size()) {
      warnings.accept(
          "left out "
              + Words.count(byOptions.size() - whole.size(), "configuration")
              + " that not every instance has");
    }
    return whole;
  }

  public String describe() {
    return Words.printable(
        options.entrySet().stream()
            .map(option -> option.getKey() + "=" + option.getValue())
            .collect(Collectors.joining(" ")));
  }

  /**
   * Leaves out what was tuned, and with the algorithm all of its options, but keeps the limits and
   * machines.
   */
  Candidate untuned(Plan plan, List<Candidate> entrants) {
    Set<String> kept = new HashSet<>(plan.problems().readingOptions());
    kept.addAll(
        RunOption.names(
            RunOption.Kind.LIMIT, RunOption.Kind.CLOCK, RunOption.Kind.GOAL, RunOption.Kind.COST));
    kept.addAll(List.of("ranks", "transport"));
    Predicate<String> isTuned =
        option ->
            entrants.stream()
                .anyMatch(
                    other -> !Objects.equals(other.options().get(option), options.get(option)));
    boolean anotherAlgorithm = isTuned.test("algorithm");
    List<Factor> grid =
        options.entrySet().stream()
            .filter(
                option ->
                    kept.contains(option.getKey())
                        || (!isTuned.test(option.getKey())
                            && (!anotherAlgorithm || option.getKey().equals("strategy"))))
            .map(
                option ->
                    new Factor(option.getKey(), List.of(option.getValue()), plan.file().toString()))
            .toList();
    return of(plan.with(plan.seeds(), List.of(grid)), warning -> {}).get(0);
  }
}
