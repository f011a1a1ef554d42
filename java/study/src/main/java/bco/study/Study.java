package bco.study;

import bco.kernel.problem.Words;
import bco.solver.Code;
import bco.solver.record.RecordFiles;
import bco.study.plan.Cell;
import bco.study.plan.CellPlanner;
import bco.study.plan.Plan;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its cells, and the folder that holds its results.
 *
 * @param cells in the order in which they run, each instance's together
 */
public record Study(Plan plan, List<Cell> cells, StudyFolder folder) {
  /** Reads and checks a plan. Its folder is {@code studies/NAME} unless one is given. */
  public static Study open(Path planFile, @Nullable Path out, Consumer<String> warnings) {
    Plan plan = Plan.read(planFile);
    plan.warnings().forEach(warnings);
    return new Study(plan, CellPlanner.cellsOf(plan, warnings), StudyFolder.of(plan, out));
  }

  public long runs() {
    return (long) cells.size() * plan.seeds().length;
  }

  /** Returns the runs that have a whole record, and warns of those that only other code made. */
  public RunSet recorded(Consumer<String> warnings) {
    RunSet recorded = new RunSet(plan.seeds());
    RunSet byOtherCode = new RunSet(plan.seeds());
    Map<String, Code> planned = Cell.codeBySubject(cells);
    RunSet.readRuns(
        RecordFiles.in(folder.runs()),
        (identity, seed) -> {
          recorded.add(identity.cellId(), seed);
          if (identity.isOutdatedBy(planned)) {
            byOtherCode.add(identity.subject(), seed);
          }
        },
        warnings);
    long outdated =
        without(recorded).stream()
            .mapToLong(
                some ->
                    some.seeds().stream()
                        .filter(
                            seed ->
                                byOtherCode.contains(
                                    some.cell().identity().orElseThrow().subject(), seed))
                        .count())
            .sum();
    if (outdated > 0) {
      warnings.accept(
          "the algorithm or plugin of "
              + Words.count(outdated, "run")
              + " has changed; those are made again, the others are kept, and no record is deleted");
    }
    return recorded;
  }

  /** Returns the study's runs that are not in the set. */
  public List<CellRuns> without(RunSet taken) {
    return cells.stream()
        .map(
            cell ->
                new CellRuns(
                    cell,
                    Seeds.of(
                        Arrays.stream(plan.seeds())
                            .filter(seed -> !taken.contains(cell.id(), seed)))))
        .filter(runs -> runs.seeds().count() > 0)
        .toList();
  }
}
