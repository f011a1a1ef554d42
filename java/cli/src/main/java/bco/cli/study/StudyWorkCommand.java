package bco.cli.study;

import bco.cli.command.Command;
import bco.cli.command.ExitStatus;
import bco.cli.command.InputFile;
import bco.cli.command.Invocation;
import bco.cli.console.Console;
import bco.kernel.problem.OptionHelp;
import bco.solver.input.Problems;
import bco.study.StudyLock;
import bco.study.Task;
import bco.study.TaskFile;
import bco.study.Worker;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** {@code bco study work}: what a study's job scripts call. */
final class StudyWorkCommand implements Command {
  private static final long WATCH_MILLIS = 100;

  @Override
  public String name() {
    return "work";
  }

  @Override
  public String description() {
    return "Make the runs of one task file.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("TASK", "A file that run or submit wrote."));
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return List.of(
        new OptionHelp("parent", "PID", "Report progress to this process, and end when it does."));
  }

  @Override
  public boolean isHidden() {
    return true;
  }

  @Override
  @SuppressWarnings("try") // The lock works by being held.
  public int run(Invocation invocation) throws IOException, InterruptedException {
    InputFile named = invocation.file(0);
    long parent = invocation.arguments().options().number("parent", 0, Long.MAX_VALUE, 0);
    TaskFile file = new TaskFile(named.path());
    Task task =
        file.parse(invocation.membership().processes().fromRoot(() -> invocation.read(named)));
    if (invocation.mustStartRanks(task.layout())) {
      return invocation.startRanks(task.layout(), named, named::bytes, false);
    }
    boolean watched = parent != 0 && invocation.launch().isFirst();
    boolean finished;
    try (StudyLock lock = watched ? StudyLock.forChild(file.study()) : null) {
      if (watched) {
        endWithParent(parent, invocation.console());
      }
      Worker worker =
          new Worker(
              file,
              invocation.membership().joinFor(task.layout()),
              invocation.cancellation(),
              cell -> {
                if (watched) {
                  invocation.out().println(cell.id());
                  invocation.out().flush();
                }
              });
      invocation.signals().onSignal(worker::saveUnfinished);
      invocation.membership().onSilence(worker::saveUnfinished);
      finished = worker.run(task, invocation::warn);
    }
    if (!finished) {
      invocation.error(Worker.INTERRUPTED);
    }
    return finished || !invocation.launch().isFirst() ? 0 : ExitStatus.FAILURE;
  }

  /** A killed parent cannot stop its ranks, and they must not go on beside its successor. */
  private static void endWithParent(long parent, Console console) {
    haltIfOrphaned(parent, console);
    Thread watch =
        new Thread(
            () -> {
              while (true) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
                haltIfOrphaned(parent, console);
              }
            });
    watch.setDaemon(true);
    watch.start();
  }

  private static void haltIfOrphaned(long parent, Console console) {
    // A process that is dead but not yet reaped has no command any more.
    if (ProcessHandle.of(parent).flatMap(process -> process.info().command()).isEmpty()) {
      console.error("'bco study run' was stopped");
      Runtime.getRuntime().halt(ExitStatus.FAILURE);
    }
  }
}
