package bco.study;

import bco.kernel.problem.Words;
import bco.parallel.transport.TransportKind;
import bco.solver.Build;
import bco.solver.Layout;
import bco.solver.input.Plugin;
import bco.solver.record.Detail;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs that one process or MPI job makes in a row. All have the same transport and ranks.
 *
 * @param sources names the build that planned them; release 1 did not say
 */
public record Task(
    int formatVersion,
    @Nullable String sources,
    Detail detail,
    List<Plugin> plugins,
    List<CellRuns> runs) {
  private static final double SECONDS_IF_UNKNOWN = 1;

  /** The transport and ranks that a task is launched with. */
  public record Group(TransportKind transport, int ranks) {
    static Group of(Cell cell) {
      // A simulation is one process, whatever its ranks.
      return new Group(
          cell.layout().transport(),
          cell.layout().transport() == TransportKind.SIMULATED ? 1 : cell.layout().ranks());
    }

    public String name() {
      return Words.label(transport) + (transport == TransportKind.SIMULATED ? "" : ranks);
    }
  }

  /** Sorts runs into groups, the small ones first. */
  public static Map<Group, List<CellRuns>> group(List<CellRuns> runs) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                some -> Group.of(some.cell()),
                () ->
                    new TreeMap<>(
                        Comparator.comparingInt(Group::ranks).thenComparing(Group::transport)),
                Collectors.toList()));
  }

  /** Divides one group's runs, in order, into at most so many tasks of about equal length. */
  public static List<Task> divide(List<CellRuns> runs, int count, Plan plan) {
    double secondsIfUnlimited = secondsIfUnlimited(plan);
    double share = seconds(runs, secondsIfUnlimited) / count;
    List<List<CellRuns>> tasks =
        Stream.<List<CellRuns>>generate(ArrayList::new).limit(count).toList();
    double before = 0;
    for (CellRuns some : runs) {
      double each = some.cell().secondsEach(secondsIfUnlimited);
      long[] seeds = some.seeds().stream().toArray();
      for (int from = 0; from < seeds.length; ) {
        int task = Math.min(count - 1, (int) ((before + each / 2) / share));
        int fitting =
            (int)
                Math.max(
                    1,
                    Math.min(
                        seeds.length - from, Math.round(((task + 1) * share - before) / each)));
        tasks
            .get(task)
            .add(new CellRuns(some.cell(), Seeds.of(Arrays.stream(seeds, from, from + fitting))));
        from += fitting;
        before += fitting * each;
      }
    }
    return tasks.stream()
        .filter(task -> !task.isEmpty())
        .map(
            task ->
                new Task(
                    StudyJson.FORMAT_VERSION,
                    Build.CURRENT.sources(),
                    plan.detail(),
                    plan.plugins(),
                    task))
        .toList();
  }

  /** Returns how long runs take one after another. One with no limit counts as given. */
  public static double seconds(List<CellRuns> runs, double secondsIfUnlimited) {
    return runs.stream()
        .mapToDouble(
            some -> (double) some.seeds().count() * some.cell().secondsEach(secondsIfUnlimited))
        .sum();
  }

  public static double secondsIfUnlimited(Plan plan) {
    return plan.slurm().runNanos() > 0 ? plan.slurm().runNanos() / 1e9 : SECONDS_IF_UNKNOWN;
  }

  /** Says whether bco was rebuilt or replaced since, so that the task refuses to run. */
  @JsonIgnore
  public boolean isForAnotherBuild() {
    return sources != null && !sources.equals(Build.CURRENT.sources());
  }

  public Layout layout() {
    return runs.get(0).cell().layout();
  }
}
