package bco.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.cli.command.ExitStatus;
import bco.cli.command.Invocation;
import bco.cli.launch.Programs;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import bco.parallel.transport.MpiService;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Solves a small instance in each way that this machine offers. */
final class Doctor {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String INSTANCE = "3 7  5 5 4 4 3 3 3\n";

  private final Invocation invocation;
  private boolean failed;

  private final List<String> sbatchOptions;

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
    if (!has("mpirun")) {
      say(
          "absent",
          "MPI",
          "no mpirun on the PATH, so only threads work",
          "Load your site's Open MPI module, or install openmpi-bin, libopenmpi-dev and cmake.");
      return false;
    }
    if (MpiService.find().isEmpty()) {
      failed = true;
      say(
          "FAILED",
          "MPI",
          "mpirun is here, but no mpi.jar was found or built",
          "It needs Open MPI 4.1 or 5.0 configured with --enable-mpi-java (Debian: libopenmpi-dev). Set BCO_MPI_JAR if the jar is not in Open MPI's lib folder. In a checkout, 'cmake -S . -B build/cmake' builds the jar or names what is missing.");
      return false;
    }
    return report(
        "MPI",
        run(solve(instance, "mpi", "ring")),
        "mpirun ran a ring on 2 ranks",
        "If the cause is not named above, try 'mpirun -n 2 hostname'; mpi.jar must match this Open MPI.");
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
    Path script = Files.writeString(instance.resolveSibling("job.sh"), "#!/bin/sh\nexec \"$@\"\n");
    Path log = instance.resolveSibling("job.log");
    List<String> sbatch =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--wait",
                "--parsable",
                "--job-name=bco-doctor",
                "--ntasks=" + (hasMpi ? 2 : 1),
                "--time=2",
                "--chdir=" + log.getParent(),
                "--output=" + log.getFileName()));
    sbatch.addAll(sbatchOptions);
    sbatch.add(script.toString());
    sbatch.addAll(solve(instance, hasMpi ? "mpi" : "threads", "ring"));
    ProcessResult job = run(sbatch);
    Optional<String> id = job.out().lines().findFirst().map(line -> line.replaceFirst(";.*", ""));
    if (job.timedOut() && id.isPresent()) {
      run(List.of("scancel", id.get()));
      say(
          "unknown",
          "Slurm",
          "job " + id.get() + " was accepted, but did not finish in a minute and was cancelled",
          "Try a debug queue: --sbatch-option=--partition=NAME.");
      return;
    }
    ProcessResult withLog =
        Files.exists(log)
            ? new ProcessResult(
                job.status(), "", job.err() + new String(Files.readAllBytes(log), UTF_8))
            : job;
    report(
        "Slurm",
        withLog,
        "job " + id.orElse("") + " ran a ring on 2 ranks",
        "Your site may need --sbatch-option=--account=NAME or --sbatch-option=--partition=NAME. bco and this folder must be visible on the nodes.");
  }

  private static List<String> solve(Path instance, String transport, String strategy) {
    return List.of(
        Programs.bco().toString(),
        "solve",
        instance.toString(),
        "--iterations=20",
        "--ranks=2",
        "--transport=" + transport,
        "--strategy=" + strategy);
  }

  private ProcessResult run(List<String> command) throws IOException, InterruptedException {
    return ProcessResult.run(new ProcessBuilder(command), PATIENCE);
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
