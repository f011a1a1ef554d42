package bco.cli.study;

import bco.cli.command.Invocation;
import bco.kernel.problem.Words;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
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
    Optional<Map<String, QueuedJob>> queue = jobsIfKnown(invocation, study, false);
    Map<String, QueuedJob> jobs = queue.orElse(Map.of());
    StudyStatus status = new StudyStatus(study, queue, invocation::warn);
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
    if (status.unknown() > 0) {
      out.printf("unknown      %9d%n", status.unknown());
    }
    out.printf("failed       %9d%n", failed);
    out.printf(
        "not started  %9d%n",
        study.runs()
            - status.done()
            - status.running()
            - status.queued()
            - status.unknown()
            - failed);
    jobs.entrySet().stream()
        .filter(
            job ->
                job.getValue().isPending() && !job.getValue().reason().matches("None|Dependency"))
        .map(job -> whyWaiting(job.getKey(), job.getValue()))
        .distinct()
        .forEach(line -> out.println(Words.printable(line)));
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

  private static String whyWaiting(String task, QueuedJob job) {
    String reason = job.reason();
    String meaning =
        reason.matches(".*(TimeLimit|MaxWall).*")
            ? "; it asks for more time than the site allows, so cancel it and lower job_time"
            : reason.matches("Partition(Node|Config).*|.*PerJob.*|BadConstraints")
                ? "; it is larger than the site allows, so cancel it and choose another partition"
                : reason.equals("JobHeldUser")
                    ? "; 'scontrol release " + job.arrayId() + "' lets it go"
                    : "";
    return "job "
        + job.arrayId()
        + " ("
        + task.substring(0, task.lastIndexOf('-'))
        + ") waits: "
        + reason
        + meaning;
  }
}
