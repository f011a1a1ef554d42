package bco.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.cli.command.ExitStatus;
import bco.cli.command.Invocation;
import bco.cli.launch.Launch;
import bco.cli.launch.MpiLauncher;
import bco.cli.launch.Programs;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import bco.study.process.ProcessResult;
import bco.study.slurm.SiteLimits;
import bco.study.slurm.SlurmCommand;
import bco.study.slurm.SlurmEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Solves a small instance in each way that this machine offers. */
final class Doctor {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String INSTANCE = "3 7  5 5 4 4 3 3 3\n";
  private static final String JOB_SCRIPT =
      """
      #!/bin/sh
      #SBATCH --job-name=bco-doctor --export=ALL --propagate=NONE --time=2
      #SBATCH --ntasks=%d --nodes=1-%<d --threads-per-core=1 --output=job.log
      exec "$@"
      """;

  private final Invocation invocation;
  private final List<String> sbatchOptions;
  private boolean failed;

  Doctor(Invocation invocation, List<String> sbatchOptions) {
    this.sbatchOptions = sbatchOptions;
    this.invocation = invocation;
  }

  /** Returns the exit status. */
  int examine() throws IOException, InterruptedException {
    // Compute nodes must see these files, and they seldom share /tmp.
    Path here = Path.of("").toAbsolutePath();
    Path folder =
        Files.isWritable(here)
            ? Files.createTempDirectory(here, ".bco-doctor")
            : Files.createTempDirectory("bco-doctor");
    try {
      Path instance = Files.writeString(folder.resolve("instance.txt"), INSTANCE);
      checkJava(instance);
      boolean hasMpi = checkMpi(instance);
      checkSlurm(instance, hasMpi);
      Hazards.in(invocation.launch())
          .forEach(hazard -> say("note", hazard.part(), hazard.finding(), hazard.advice()));
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
    return failed ? ExitStatus.FAILURE : 0;
  }

  private void checkJava(Path instance) throws IOException, InterruptedException {
    report(
        "Java",
        run(solve(instance, "threads", "ring")),
        Runtime.version()
            + " ran a ring on 2 threads; "
            + Words.count(Host.current().coreCount(), "core")
            + " here",
        "Set JAVA_HOME to a JDK 17 or later.");
    report(
        "Blackboard",
        run(solve(instance, "threads", "blackboard")),
        "Chronicle Map kept a solution",
        "Chronicle Map compiles classes as it starts: set JAVA_HOME to a full JDK.");
  }

  private boolean checkMpi(Path instance) throws IOException, InterruptedException {
    Launch launch = invocation.launch();
    boolean throughSrun = "srun".equals(launch.environment().get("BCO_LAUNCHER"));
    if (!has(launch.mpirun()) && !throughSrun) {
      say(
          "absent",
          "MPI",
          "no " + launch.mpirun() + " on the PATH, so only threads work",
          "Load your site's MPI module, or install openmpi-bin and libopenmpi-dev.");
      return false;
    }
    try {
      MpiLauncher.requireTransport();
    } catch (InputException e) {
      failed = true;
      say("FAILED", "MPI", String.valueOf(e.getMessage()), "");
      return false;
    }
    if ((throughSrun && !launch.inAllocation()) || launch.allocatedRanks() == 1) {
      say("unknown", "MPI", "2 ranks cannot start here, so the Slurm job tries them", "");
      return true;
    }
    ProcessResult ring = run(solve(instance, "mpi", "ring"));
    return reportRanks(
        "MPI",
        ring,
        ring.out(),
        "",
        "If the cause is not named above, try '"
            + launch.mpirun()
            + " -n 2 hostname'. An mpi.jar must match its Open MPI; BCO_MPI_JAR=none does without.");
  }

  private void checkSlurm(Path instance, boolean hasMpi) throws IOException, InterruptedException {
    if (!has("sbatch")) {
      say("absent", "Slurm", "no sbatch on the PATH", "Only jobs on a cluster need it.");
      return;
    }
    ProcessResult ping = run(List.of("scontrol", "ping"));
    if (!ping.succeeded()) {
      say(
          "absent",
          "Slurm",
          "sbatch is here, but no controller answers: " + ping.lastWords(),
          "Only jobs on a cluster need it. Use a login node, or set SLURM_CONF.");
      return;
    }
    String text = JOB_SCRIPT.formatted(hasMpi ? 2 : 1);
    Path script = Files.writeString(instance.resolveSibling("job.sh"), text);
    Path log = instance.resolveSibling("job.log");
    List<String> sbatch =
        new ArrayList<>(List.of("sbatch", "--wait", "--parsable", "--chdir=" + log.getParent()));
    sbatch.addAll(sbatchOptions);
    sbatch.add(script.toString());
    sbatch.addAll(solve(instance, hasMpi ? "mpi" : "threads", "ring"));
    ProcessBuilder submission = SlurmCommand.prepare(sbatch);
    SlurmEnvironment.overriding(text, System.getenv()).forEach(submission.environment()::remove);
    ProcessResult job = ProcessResult.run(submission, PATIENCE);
    String receipt = job.out().lines().findFirst().orElse("");
    String id = receipt.replaceFirst(";.*", "");
    if (job.timedOut() && !id.isEmpty()) {
      run(
          Stream.concat(
                  Stream.of("scancel"),
                  Arrays.stream(receipt.replace(";", ";--clusters=").split(";", -1)))
              .toList());
      say(
          "unknown",
          "Slurm",
          "job " + id + " was accepted, but did not finish in a minute and was cancelled",
          "Try a debug queue: --sbatch-option=--partition=NAME.");
    } else {
      String printed = Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : "";
      reportRanks(
          "Slurm",
          new ProcessResult(job.status(), "", job.err() + printed),
          printed,
          "job " + id + ": ",
          "Your site may need --sbatch-option=--account=NAME or --sbatch-option=--partition=NAME. bco and this folder must be visible on the nodes.");
    }
    say(
        "note",
        "Limits",
        SiteLimits.ask(sbatchOptions).describe(),
        "'study submit' keeps to them.");
  }

  private boolean reportRanks(
      String part, ProcessResult attempt, String record, String heading, String mend) {
    String library = field(record, "mpi");
    String through =
        field(record, "mpi_binding").equals("bridge") ? "bco's bridge" : "its Java bindings";
    boolean ran =
        report(
            part,
            attempt,
            heading
                + (library.isEmpty() ? "threads" : library + ", through " + through + ",")
                + " ran a ring on 2 ranks; bound to CPUs "
                + String.join(" and ", fields(record, "cpus")),
            mend);
    if (ran && !field(record, "java").endsWith(" " + Runtime.version())) {
      say(
          "note",
          part,
          "the ranks ran " + field(record, "java") + ", and this is " + Runtime.version(),
          "Set JAVA_HOME to a JDK that the nodes see too.");
    }
    if (ran && field(record, "oversubscribed").equals("true")) {
      say(
          "note",
          part,
          "the ranks had no core each",
          "Such runs are marked, and give no speedup. Ask for more cores, or for --exclusive.");
    }
    return ran;
  }

  private static String field(String record, String name) {
    return fields(record, name).stream().findFirst().orElse("");
  }

  private static List<String> fields(String record, String name) {
    return Pattern.compile("\"" + name + "\":(\"[^\"]*|\\w+)")
        .matcher(record)
        .results()
        .map(found -> found.group(1).replace("\"", ""))
        .toList();
  }

  private static List<String> solve(Path instance, String transport, String strategy) {
    return List.of(
        Programs.bco().toString(),
        "solve",
        instance.toString(),
        "--json",
        "--iterations=20",
        "--ranks=2",
        "--transport=" + transport,
        "--strategy=" + strategy);
  }

  /** What it starts is no rank, even if this process is the task of a step. */
  private ProcessResult run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().remove("SLURM_STEP_NUM_TASKS");
    return ProcessResult.run(process, PATIENCE);
  }

  private boolean has(String program) {
    return Programs.find(program, invocation.launch().environment()).isPresent();
  }

  private boolean report(String part, ProcessResult attempt, String success, String mend) {
    if (attempt.succeeded()) {
      say("ok", part, success, "");
    } else {
      failed = true;
      say("FAILED", part, attempt.lastWords(), mend);
    }
    return attempt.succeeded();
  }

  private void say(String verdict, String part, String finding, String mend) {
    invocation.out().printf("%-8s %-11s %s%n", verdict, part, Words.printable(finding));
    if (!mend.isEmpty()) {
      invocation.out().printf("%-20s %s%n", "", mend);
    }
    invocation.console().flush();
  }
}
