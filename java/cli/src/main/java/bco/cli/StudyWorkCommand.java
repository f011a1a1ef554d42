package bco.cli;

import bco.kernel.problem.Source;
import bco.parallel.transport.Cluster;
import bco.study.StudyLock;
import bco.study.Task;
import bco.study.TaskFile;
import bco.study.Worker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bco study work}: what a study's job scripts call. */
@Command(name = "work", hidden = true, description = "Make the runs of one task file.")
final class StudyWorkCommand implements Action {
  private static final long WATCH_MILLIS = 100;

  private final Invocation invocation;

  @Parameters(paramLabel = "TASK")
  private Path path = Path.of("");

  @Option(
      names = "--parent",
      paramLabel = "PID",
      description = "Report progress to this process, and end when it does.")
  private long parent;

  StudyWorkCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  @SuppressWarnings("try") // The lock works by being held.
  public int run() throws IOException, InterruptedException {
    TaskFile file = new TaskFile(path);
    Cluster job = invocation.launch().launchedRanks() > 1 ? invocation.join() : null;
    Task task = file.parse(Cluster.orAlone(job).fromRoot(() -> Source.bytesOf(path)));
    if (invocation.mustStartRanks(task.layout())) {
      return invocation.startRanks(task.layout(), null);
    }
    boolean watched = parent != 0 && invocation.launch().isFirst();
    boolean finished;
    try (StudyLock lock = watched ? StudyLock.forChild(file.study()) : null) {
      if (watched) {
        endWithParent();
      }
      Worker worker =
          new Worker(
              file,
              invocation.joinFor(task.layout()),
              invocation.cancellation(),
              cell -> {
                if (watched) {
                  invocation.out().println(cell.id());
                  invocation.out().flush();
                }
              });
      invocation.signals().onSignal(worker::saveUnfinished);
      finished = worker.run(task, invocation::warn);
    }
    if (!finished) {
      invocation.error(Worker.INTERRUPTED);
    }
    return finished || !invocation.launch().isFirst() ? 0 : Main.FAILURE;
  }

  /** A killed parent cannot stop its ranks, and they must not go on beside its successor. */
  private void endWithParent() {
    haltIfOrphaned();
    Thread watch =
        new Thread(
            () -> {
              while (true) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
                haltIfOrphaned();
              }
            });
    watch.setDaemon(true);
    watch.start();
  }

  private void haltIfOrphaned() {
    // A process that is dead but not yet reaped has no command any more.
    if (ProcessHandle.of(parent).flatMap(process -> process.info().command()).isEmpty()) {
      invocation.error("'bco study run' was stopped");
      Runtime.getRuntime().halt(Main.FAILURE);
    }
  }
}
