package bco.cli.study;

import bco.cli.command.Invocation;
import bco.kernel.problem.Words;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code bco study status}. */
final class StudyStatusCommand extends PlanCommand {
  @Override
  public String name() {
    return "status";
  }

  @Override
  public String description() {
    return "Count the runs that are done, running, queued and failed.";
  }

  @Override
  public int run(Invocation invocation) throws IOException, InterruptedException {
    Study study = open(invocation);
    Map<String, QueuedJob> jobs = jobsIfKnown(invocation, study, false);
    StudyStatus status = new StudyStatus(study, jobs, invocation::warn);
    status.explainTheRest(study);
    long failed = status.failures().stream().mapToLong(StudyStatus.Failure::runs).sum();
    String reasons =
        jobs.entrySet().stream()
            .filter(job -> job.getValue().isPending() && !job.getKey().contains("-report-"))
            .map(job -> job.getValue().reason())
            .filter(reason -> !reason.equals("None"))
            .distinct()
            .collect(Collectors.joining(", "));

    PrintWriter out = invocation.out();
    out.println(
        Words.printable(
            study.plan().name()
                + ": "
                + Words.count(study.runs(), "run")
                + " in "
                + study.folder().path()));
    out.printf("done         %9d%n", status.done());
    out.printf("running      %9d%n", status.running());
    out.printf(
        "queued       %9d%s%n", status.queued(), reasons.isEmpty() ? "" : "  (" + reasons + ")");
    out.printf("failed       %9d%n", failed);
    out.printf(
        "not started  %9d%n",
        study.runs() - status.done() - status.running() - status.queued() - failed);
    for (StudyStatus.Failure failure : status.failures()) {
      out.printf(
          "%n%s, %s: %s%n",
          failure.task(), Words.count(failure.runs(), "run"), Words.printable(failure.cause()));
      failure.log().ifPresent(log -> out.println("  log: " + Words.printable(log.toString())));
    }
    if (failed > 0) {
      out.println("\nRun or submit the plan again to make the failed runs.");
    }
    return 0;
  }
}
