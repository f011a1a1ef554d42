package bco.problems.pcmax;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.Rng;
import bco.kernel.problem.Detection;
import bco.kernel.problem.Input;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.problems.pcmax.io.InstanceReader;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** Instances for the tests of this package. */
public final class Fixtures {
  private Fixtures() {}

  public static Source source(String text) {
    return new Source("f", text.getBytes(UTF_8));
  }

  public static Workload read(Source source, Consumer<String> warnings) {
    return read(source, Map.of(), warnings).workload();
  }

  public static TaskList read(Source source, Map<String, String> given, Consumer<String> warnings) {
    String format =
        given.getOrDefault(
            "format",
            InstanceReader.detect(source, new Options(given))
                .map(Detection::format)
                .orElse("plain"));
    return InstanceReader.read(new Input(source, format, new Options(given), warnings));
  }

  /** Small instances of every awkward kind: zeros, ties, huge and wildly different lengths. */
  public static Workload randomWorkload(Rng random, int mostTasks, int mostMachines) {
    long longest = new long[] {1, 5, 100, 3000, 100_000, 1_000_000_000_000L}[random.nextInt(6)];
    long shortest = random.nextInt(2) == 0 ? 0 : random.nextLong(longest);
    boolean skewed = random.nextInt(4) == 0;
    long[] lengths = new long[random.nextInt(mostTasks + 1)];
    Arrays.setAll(
        lengths,
        task ->
            (shortest + random.nextLong(longest - shortest + 1))
                >> (skewed ? random.nextInt(12) : 0));
    return new Workload(1 + random.nextInt(mostMachines), lengths);
  }
}
