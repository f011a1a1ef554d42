package bco.study;

import bco.kernel.Cancellation;
import bco.kernel.Incumbent;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.ProcessGroup;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import bco.solver.Solver;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Plugin;
import bco.solver.input.Problems;
import bco.solver.record.BestFile;
import bco.solver.record.Detail;
import bco.solver.record.Folders;
import bco.solver.record.RecordAppender;
import bco.solver.record.RecordFiles;
import bco.solver.record.RecordWriter;
import bco.study.plan.Cell;
import bco.study.plan.CellPlanner;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a task's runs and records them. Under MPI every rank runs one, and the root's writes. */
public final class Worker {
  public static final String INTERRUPTED =
      "interrupted; the unfinished runs are made when the study is run or submitted again";

  private final TaskFile file;
  private final Cancellation cancellation;

  private final ProcessGroup everyone;
  private final Consumer<Cell> onRecorded;
  private boolean warnedOfDrift;
  private @Nullable LoadedInstance input;
  private volatile @Nullable BestFile unfinished;

  public Worker(
      TaskFile file, ProcessGroup everyone, Cancellation cancellation, Consumer<Cell> onRecorded) {
    this.cancellation = cancellation;
    this.file = file;

    this.onRecorded = onRecorded;
    this.everyone = everyone;
  }

  /** Returns false if it was cancelled on the way. */
  public boolean run(Task task, Consumer<String> warnings) {
    requirePlannedBuild(task, warnings);
    RunSet recorded = recordedByEarlierAttempts(task, warnings);
    Problems problems = problemsOf(task);
    try (Solver solver =
            new Solver(
                everyone,
                new RunMonitor(
                    cost -> {}, cancellation, everyone.isLaunched() ? this::keep : null));
        RecordAppender records =
            everyone.isRoot() ? new RecordAppender(file.study().runs(), file.name()) : null) {
      WarmUp warmUp = new WarmUp(solver, everyone);
      for (CellRuns some : task.runs()) {
        RunSettings settings = settingsOf(some.cell(), problems);
        String cellId = settings.cellId();
        long[] seeds =
            some.seeds().stream().filter(seed -> !recorded.contains(cellId, seed)).toArray();
        if (seeds.length == 0) {
          continue;
        }
        warmUp.before(settings);
        for (long seed : seeds) {
          if (solver.isCancelled()) {
            return false;
          }
          BestFile aside =
              new BestFile(
                  file.study().interrupted().resolve(file.name() + ".json"), settings, warnings);
          aside.beginRun(settings, seed);
          unfinished = aside;
          RunResult result = solver.run(settings, seed).orElse(null);
          unfinished = null;
          if (result != null && result.interrupted()) {
            Folders.create(file.study().interrupted());
            aside.save(result);
          } else if (result != null && records != null) {
            records.append(RecordWriter.line(result, detailOf(some.cell(), task)));
            onRecorded.accept(some.cell());
            if (!warnedOfDrift && result.drift().isPresent()) {
              warnedOfDrift = true;
              warnings.accept(result.drift().get());
            }
          }
        }
      }
      return !solver.isCancelled();
    }
  }

  /**
   * Writes the best solution of the run under way where nothing counts it as a run. Call it on a
   * signal, after which the launcher may not let the ranks finish.
   */
  public void saveUnfinished() {
    BestFile aside = unfinished;
    if (aside != null && everyone.isRoot()) {
      Folders.create(file.study().interrupted());
      aside.saveUnfinished();
    }
  }

  /** Speedups are read off the traces of sequential baselines. */
  private static Detail detailOf(Cell cell, Task task) {
    return task.detail() == Detail.SUMMARY && cell.baseline() && cell.layout().ranks() == 1
        ? Detail.COMPACT
        : task.detail();
  }

  private void keep(Incumbent best) {
    BestFile aside = unfinished;
    if (aside != null) {
      aside.offer(best);
    }
  }

  /** Slurm may start a task again, after a node failure or a preemption. */
  private RunSet recordedByEarlierAttempts(Task task, Consumer<String> warnings) {
    TreeSet<Long> seeds = new TreeSet<>();
    task.runs().stream()
        .map(CellRuns::seeds)
        .distinct()
        .forEach(some -> some.stream().forEach(seeds::add));
    RunSet recorded = new RunSet(seeds.stream().mapToLong(Long::longValue).toArray());
    byte[] shared =
        everyone.fromRoot(
            () -> {
              recorded.addRecorded(
                  RecordFiles.in(file.study().runs()).stream()
                      .filter(records -> Folders.nameOf(records).startsWith(file.name() + "."))
                      .toList(),
                  warnings);
              return recorded.toBytes();
            });
    recorded.addAll(shared);
    return recorded;
  }

  private static void requirePlannedBuild(Task task, Consumer<String> warnings) {
    if (task.isForAnotherBuild()) {
      throw changed("bco's code");
    }
    if (task.sources() == null) {
      warnings.accept(
          "an earlier release planned these runs; they are made with this one's code, and their records say so");
    }
  }

  private Problems problemsOf(Task task) {
    everyone.atRoot(
        () -> {
          for (Plugin planned : task.plugins()) {
            if (!Plugin.at(Path.of(planned.path())).equals(planned)) {
              throw changed(planned.path());
            }
          }
        });
    return Problems.with(
        task.plugins().stream().map(plugin -> Path.of(plugin.path())).toList(), everyone);
  }

  private static InputException changed(String what) {
    return new InputException(
        what + " has changed since these runs were planned; run or submit the study again");
  }

  private RunSettings settingsOf(Cell cell, Problems problems) {
    if (input == null
        || !input.fingerprint().hex().equals(cell.sha256())
        || !input.name().equals(cell.instance())) {
      byte[] content = everyone.fromRoot(() -> Source.bytesOf(Path.of(cell.file())));
      input =
          LoadedInstance.read(
              problems, cell.instance(), content, new Options(cell.options()), warning -> {});
    }
    if (!input.fingerprint().hex().equals(cell.sha256())) {
      throw changed(cell.file());
    }
    return CellPlanner.settingsOf(input, cell.options(), problems);
  }
}
