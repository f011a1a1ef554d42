package bco.benchmarks;

import java.util.List;
import java.util.Locale;

/** Picks a benchmark by name. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    List<String> rest = List.of(args).subList(Math.min(1, args.length), args.length);
    switch (args.length == 0 ? "" : args[0]) {
      case "kernel" -> KernelAgainstC.run(rest);
      case "timing" -> TimingCost.run(rest);
      case "study" -> StudyOverhead.run(rest.get(0));
      case "simulation" -> SimulationError.run(rest.get(0));
      case "jmh" -> org.openjdk.jmh.Main.main(rest.toArray(String[]::new));
      default -> {
        System.err.println(
            "usage: run kernel FILE... | timing FILE... | study FILE | simulation FILE | jmh [JMH OPTIONS]");
        System.exit(2);
      }
    }
  }
}
