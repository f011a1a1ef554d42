package bco.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.Words;
import bco.study.plan.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where each of a study's runs stands. A run counts in the first state that applies to it. */
public final class StudyStatus {
  /** A task that ended without recording all its runs. */
  public record Failure(String task, long runs, String cause, Optional<Path> log) {}

  public static final String TIME_LIMIT = "the job reached its time limit";

  private static final Pattern TELLING =
      Pattern.compile(
          "^bco: (?!warning|building|finding)|CANCELLED|[Oo]ut [Oo]f [Mm]emory|oom.kill");
  private static final int LONGEST_LOG = 1 << 20;

  private final Set<String> planned;
  private final RunSet accounted;
  private final List<Failure> failures = new ArrayList<>();
  private final long done;
  private long running;
  private long queued;
  private long unknown;

  /**
   * Takes stock.
   *
   * @param queue Slurm's jobs by task name, unless it did not answer. Ask before this reads the
   *     records, or a job that ends in between looks failed
   */
  public StudyStatus(
      Study study, Optional<Map<String, QueuedJob>> queue, Consumer<String> warnings) {
    Map<String, QueuedJob> jobs = queue.orElse(Map.of());
    planned = study.cells().stream().map(Cell::id).collect(Collectors.toSet());
    accounted = study.recorded(warnings);
    done = study.runs() - CellRuns.count(study.without(accounted));
    int doomed = 0;
    for (TaskFile task : tasksOf(study)) {
      QueuedJob job = jobs.get(task.name());
      if (queue.isEmpty() && task.hasJobScript()) {
        unknown += claim(task);
      } else if (job != null && job.isPending() && task.read().isForAnotherBuild()) {
        doomed++;
      } else if (job != null && job.isPending()) {
        queued += claim(task);
      } else if (job != null) {
        countUnderWay(claim(task));
      }
    }
    if (doomed > 0) {
      warnings.accept(
          "bco's code has changed since "
              + Words.count(doomed, "queued job")
              + " of this study "
              + (doomed == 1 ? "was" : "were")
              + " submitted; such jobs refuse to run, and their runs count as missing");
    }
  }

  /**
   * Returns the runs that are recorded or in Slurm's hands. Call it before {@link #explainTheRest}.
   */
  public RunSet taken() {
    return accounted;
  }

  /**
   * Puts the other runs down to a local run that is under way, or to the last task that had them.
   */
  public void explainTheRest(Study study) throws IOException {
    List<Path> submissions = study.folder().submissions();
    boolean runningHere = StudyLock.isHeld(study.folder());
    for (TaskFile task : tasksOf(study)) {
      boolean started = Files.exists(task.log());
      if (runningHere
          && task.path().startsWith(submissions.get(0))
          && !task.hasJobScript()
          && (!started || causeIn(task.log()).isEmpty())) {
        long runs = claim(task);
        if (started) {
          countUnderWay(runs);
        } else {
          queued += runs;
        }
      } else if (started || task.hasJobScript()) {
        long runs = claim(task);
        if (runs > 0) {
          String cause =
              started
                  ? causeIn(task.log()).orElse("it was stopped, and its log gives no cause")
                  : "its job left the queue before it started";
          failures.add(
              new Failure(
                  task.name(), runs, cause, started ? Optional.of(task.log()) : Optional.empty()));
        }
      }
    }
  }

  public long done() {
    return done;
  }

  public long running() {
    return running;
  }

  public long queued() {
    return queued;
  }

  /** Returns the runs that were given to a Slurm that now does not answer. */
  public long unknown() {
    return unknown;
  }

  public List<Failure> failures() {
    return failures;
  }

  /** Returns the line of a log that best says why its task ended. */
  public static Optional<String> causeIn(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - LONGEST_LOG));
      List<String> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(String::strip)
              .filter(line -> !line.matches("[-*]*|bco: warning.*"))
              .toList();
      if (lines.stream()
          .anyMatch(line -> line.contains("DUE TO TIME LIMIT") || line.contains(TIME_LIMIT))) {
        return Optional.of(
            TIME_LIMIT + "; under [slurm], options = [\"--time=MINUTES\"] sets another");
      }
      return lines.stream()
          .filter(TELLING.asPredicate())
          .findFirst()
          .or(() -> lines.stream().reduce((earlier, later) -> later));
    }
  }

  /** A task makes one run at a time. */
  private void countUnderWay(long runs) {
    running += Math.min(1, runs);
    queued += Math.max(0, runs - 1);
  }

  private static List<TaskFile> tasksOf(Study study) {
    return study.folder().submissions().stream()
        .flatMap(submission -> TaskFile.in(submission).stream())
        .toList();
  }

  private long claim(TaskFile task) {
    long claimed = 0;
    for (CellRuns some : task.read().runs()) {
      if (planned.contains(some.cell().id())) {
        claimed +=
            some.seeds().stream().filter(seed -> accounted.add(some.cell().id(), seed)).count();
      }
    }
    return claimed;
  }
}
