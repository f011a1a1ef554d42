package bco.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Watches the resident memory of every rank through a long run on each topology, all at once. */
final class LongRunMemory {
  private static final List<String> STRATEGIES = List.of("cbco-scaled", "blackboard", "ring");
  private static final int READINGS = 10;

  private LongRunMemory() {}

  static void run(String file, int minutes) throws IOException, InterruptedException {
    List<Process> jobs = new ArrayList<>();
    for (String strategy : STRATEGIES) {
      jobs.add(
          new ProcessBuilder(
                  Workbench.launcher(),
                  "solve",
                  file,
                  "--transport=mpi",
                  "--ranks=3",
                  "--strategy=" + strategy,
                  "--time=" + (60 * minutes + 10) + "s")
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start());
    }
    System.out.println("Megabytes of all three ranks: minute, " + String.join(", ", STRATEGIES));
    for (int reading = 1; reading <= READINGS; reading++) {
      Thread.sleep(TimeUnit.MINUTES.toMillis(minutes) / READINGS);
      System.out.printf("%5.1f", (double) reading * minutes / READINGS);
      for (Process job : jobs) {
        if (!job.isAlive()) {
          jobs.forEach(Process::destroy);
          throw new IOException(
              "a job ended early; use an instance that cannot be solved in the time");
        }
        System.out.printf(
            "%9.1f",
            job.children()
                .flatMap(ProcessHandle::children)
                .mapToDouble(rank -> Workbench.megabytes(rank, "VmRSS"))
                .sum());
      }
      System.out.println();
    }
    for (Process job : jobs) {
      if (job.waitFor() != 0) {
        throw new IOException("a job ended with status " + job.exitValue());
      }
    }
  }
}
