package bco.cli.study;

import bco.cli.command.Invocation;
import bco.cli.console.Console;
import bco.cli.console.StatusLine;
import bco.cli.launch.ControlPipe;
import bco.cli.launch.LauncherMessages;
import bco.cli.launch.MpiLauncher;
import bco.cli.launch.RankProcesses;
import bco.kernel.Cancellation;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.study.CellRuns;
import bco.study.Study;
import bco.study.StudyFolder;
import bco.study.Task;
import bco.study.TaskFile;
import bco.study.Worker;
import bco.study.plan.Cell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/**
 * Makes a study's missing runs on this machine, or in the surrounding allocation, a group at a
 * time.
 */
final class LocalRun {
  private final Invocation invocation;

  private final StudyFolder folder;
  private final Path submission;
  private final Map<Task.Group, Map<TaskFile, Task>> groups = new LinkedHashMap<>();
  private final StudyProgress progress;
  private final AtomicBoolean failed = new AtomicBoolean();

  LocalRun(Invocation invocation, Study study, List<CellRuns> missing, int jobs)
      throws IOException, InterruptedException {
    this.invocation = invocation;

    folder = study.folder();
    submission = folder.nextSubmission();
    double unlimited = Task.secondsIfUnlimited(study.plan());
    progress = new StudyProgress(missing, unlimited);
    for (Map.Entry<Task.Group, List<CellRuns>> runs : Task.group(missing).entrySet()) {
      Task.Group group = runs.getKey();
      boolean mpi = group.transport() == TransportKind.MPI;
      if (mpi) {
        // Refuses now what could not be launched later.
        new MpiLauncher(invocation.launch())
            .prepare(group.ranks(), List.of(), ControlPipe.WITHOUT_INSTANCE);
      }
      int atOnce =
          mpi ? 1 : Math.max(1, Math.min(jobs, Host.current().coreCount() / group.ranks()));
      Map<TaskFile, Task> tasks = new LinkedHashMap<>();
      Task.divide(runs.getValue(), atOnce, study.plan())
          .forEach(task -> tasks.put(TaskFile.of(submission, group.name(), tasks.size()), task));
      groups.put(group, tasks);
    }
  }

  /** Returns whether every run was recorded. A failed task does not stop the others. */
  boolean toEnd() throws InterruptedException {
    warnOfCrowding();
    if (!groups.isEmpty()) {
      folder.claim(submission);
    }
    Cancellation cancellation = invocation.signals().watch();
    groups.values().forEach(tasks -> tasks.forEach(TaskFile::write));
    try (StatusLine line = new StatusLine(invocation.console())) {
      for (Map.Entry<Task.Group, Map<TaskFile, Task>> group : groups.entrySet()) {
        line.show(progress::bar);
        List<Thread> threads =
            group.getValue().entrySet().stream()
                .map(task -> new Thread(() -> runTask(task.getKey(), task.getValue(), line)))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
          thread.join();
        }
        line.hide();
        if (cancellation.isRequested()) {
          return false;
        }
        if (!invocation.launch().errorsGoToTerminal()) {
          invocation.err().println(group.getKey().name() + " ended: " + progress.text());
        }
      }
    }
    return !failed.get();
  }

  private void warnOfCrowding() {
    int cores = Host.current().coreCount();
    if (groups.keySet().stream()
        .anyMatch(group -> group.ranks() > invocation.launch().coresFor(group.transport()))) {
      invocation.warn(
          "this machine has "
              + Words.count(cores, "core")
              + "; runs with more ranks are marked as oversubscribed, and give no speedup figures");
    }
  }

  private void runTask(TaskFile file, Task task, StatusLine line) {
    try {
      Files.writeString(file.log(), "");
      if (task.layout().transport() == TransportKind.MPI) {
        runUnderMpi(file, task);
      } else if (!new Worker(
              file, ProcessGroup.ALONE, invocation.signals().watch(), progress::recorded)
          .run(task, invocation::warn)) {
        Files.writeString(file.log(), "bco: " + Worker.INTERRUPTED + "\n");
      }
    } catch (Exception | Error e) {
      failed.set(true);
      String cause = Console.describe(e);
      line.hide();
      invocation.error(file.name() + " failed: " + cause + " (log: " + file.log() + ")");
      try {
        Files.writeString(file.log(), "bco: " + cause + "\n", StandardOpenOption.APPEND);
      } catch (IOException alsoFailed) {
        invocation.warn("cannot write " + file.log() + ": " + InputException.describe(alsoFailed));
      }
    }
  }

  private void runUnderMpi(TaskFile file, Task task) throws IOException, InterruptedException {
    Map<String, Cell> cells =
        task.runs().stream()
            .map(CellRuns::cell)
            .collect(Collectors.toMap(Cell::id, cell -> cell, (first, same) -> first));
    List<String> args =
        List.of(
            "study", "work", "--parent=" + ProcessHandle.current().pid(), file.path().toString());
    ProcessBuilder builder =
        new MpiLauncher(invocation.launch())
            .prepare(task.layout().ranks(), args, ControlPipe.WITHOUT_INSTANCE);
    builder.environment().remove("BCO_TERMINAL");
    try (Writer log = Files.newBufferedWriter(file.log(), StandardOpenOption.APPEND)) {
      RankProcesses job =
          new RankProcesses(
              builder,
              new LauncherMessages(log, invocation.launch().isDebugging()),
              invocation.signals());
      try (BufferedReader recorded = job.output()) {
        recorded.lines().map(cells::get).filter(Objects::nonNull).forEach(progress::recorded);
      }
      int status = job.awaitEnd();
      if (status != 0 && !invocation.signals().watch().isRequested()) {
        throw new UncheckedIOException(job.messages().cause(status), new IOException());
      }
    }
  }
}
