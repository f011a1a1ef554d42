package bco.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The time from start to exit of a short solve, beside a JVM that does nothing, and its memory. */
final class StartUp {
  private static final int ROUNDS = 21;

  private StartUp() {}

  static void run(String file) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    DescriptiveStatistics solving = new DescriptiveStatistics();
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (int round = 0; round < ROUNDS; round++) {
      double seconds = secondsOf(Workbench.launcher(), "solve", file);
      solving.addValue(seconds);
      ratios.addValue(seconds / secondsOf(java, "--version"));
    }
    System.out.println(
        "seconds "
            + Workbench.spread(solving, "%.3f")
            + ", times 'java --version' "
            + Workbench.spread(ratios, "%.1f"));
    for (String layout :
        List.of(
            "--ranks=1",
            "--transport=mpi --strategy=ring",
            "--transport=mpi --strategy=blackboard")) {
      List<String> command =
          new ArrayList<>(
              List.of(Workbench.launcher(), "solve", file, "--algorithm=bcoc", "--time=3s"));
      command.addAll(List.of(layout.split(" ", -1)));
      System.out.printf(
          "%s: at most %.0f MB resident in a process%n", layout, peakMegabytes(start(command)));
    }
  }

  private static double secondsOf(String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (start(List.of(command)).waitFor() != 0) {
      throw new IOException(command[0] + " failed");
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static double peakMegabytes(Process process) throws InterruptedException {
    double peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak =
          Stream.concat(Stream.of(process.toHandle()), process.descendants())
              .mapToDouble(each -> Workbench.megabytes(each, "VmHWM"))
              .reduce(peak, Math::max);
    }
    return peak;
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
