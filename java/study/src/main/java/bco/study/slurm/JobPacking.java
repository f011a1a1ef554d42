package bco.study.slurm;

import bco.study.CellRuns;
import bco.study.Study;
import bco.study.Task;
import bco.study.plan.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Packs runs into jobs: of the plan's length where the site allows, else of what it does allow. */
final class JobPacking {
  /** Every job costs a start and a warm-up; past this many, jobs grow longer instead. */
  private static final int MOST_JOBS_A_GROUP = 2000;

  private static final double START_UP_SECONDS = 180;
  private static final double WARM_UP_SECONDS = 3;
  private static final double MARGIN_ON_TIME_LIMITS = 1.25;
  private static final double MARGIN_ON_GUESSES = 5;

  private final Plan plan;
  private final double mostSeconds;
  private final double secondsIfUnlimited;

  JobPacking(Plan plan, int mostMinutes) {
    this.plan = plan;
    mostSeconds = 60.0 * mostMinutes;
    secondsIfUnlimited = Task.secondsIfUnlimited(plan);
  }

  /** Returns at most so many jobs. If those cannot hold all runs, the last are left out. */
  Map<Task.Group, List<Task>> pack(List<CellRuns> runs, int mostJobs) {
    Map<Task.Group, List<CellRuns>> groups = Task.group(runs);
    Map<Task.Group, List<Task>> jobs;
    double jobSeconds = plan.slurm().jobNanos() / 1e9;
    double longestUseful = Math.min(mostSeconds, Task.seconds(runs, secondsIfUnlimited));
    while (true) {
      jobs = new LinkedHashMap<>();
      for (Map.Entry<Task.Group, List<CellRuns>> group : groups.entrySet()) {
        jobs.put(group.getKey(), divide(group.getValue(), jobSeconds));
      }
      if (jobs.values().stream().mapToInt(List::size).sum() <= mostJobs
          || jobSeconds > longestUseful) {
        break;
      }
      jobSeconds *= 1.25;
    }
    int room = mostJobs;
    for (Map.Entry<Task.Group, List<Task>> group : jobs.entrySet()) {
      group.setValue(group.getValue().subList(0, Math.min(room, group.getValue().size())));
      room -= group.getValue().size();
    }
    return jobs;
  }

  /**
   * Returns the time to ask for. Margins yield to the site's limit, but a run's own limit cannot.
   */
  long minutesFor(List<Task> tasks) {
    double allowed = tasks.stream().mapToDouble(this::allowedSeconds).max().orElse(0);
    boolean canFit =
        tasks.stream()
            .allMatch(task -> Task.seconds(task.runs(), secondsIfUnlimited) < mostSeconds);
    return (long) Math.ceil((canFit ? Math.min(allowed, mostSeconds) : allowed) / 60);
  }

  long minutesForReport(Study study) {
    return (long)
        Math.ceil(
            Math.min(
                    mostSeconds,
                    START_UP_SECONDS + (double) study.runs() / 500 + study.cells().size() / 20.0)
                / 60);
  }

  private List<Task> divide(List<CellRuns> runs, double jobSeconds) {
    long most = CellRuns.count(runs);
    int count =
        (int)
            Math.min(
                Math.ceil(Task.seconds(runs, secondsIfUnlimited) / jobSeconds), MOST_JOBS_A_GROUP);
    while (true) {
      List<Task> tasks = Task.divide(runs, count, plan);
      if (count >= most
          || tasks.stream()
              .allMatch(
                  task ->
                      allowedSeconds(task) <= mostSeconds || CellRuns.count(task.runs()) == 1)) {
        return tasks;
      }
      count += 1 + count / 8;
    }
  }

  private double allowedSeconds(Task task) {
    long warmUps =
        task.runs().stream()
            .map(
                some ->
                    some.cell().sha256()
                        + some.cell().options().get("algorithm")
                        + some.cell().layout().strategy())
            .distinct()
            .count();
    return Math.min(START_UP_SECONDS, mostSeconds / 4)
        + WARM_UP_SECONDS * (double) warmUps
        + task.runs().stream()
            .mapToDouble(
                some ->
                    (double) some.seeds().count()
                        * some.cell().secondsEach(secondsIfUnlimited)
                        * (some.cell().estimate().guessed()
                            ? MARGIN_ON_GUESSES
                            : MARGIN_ON_TIME_LIMITS))
            .sum();
  }
}
