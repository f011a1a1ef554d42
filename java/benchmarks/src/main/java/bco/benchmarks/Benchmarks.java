package bco.benchmarks;

import java.nio.file.Path;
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
      case "simulated-time" -> SimulationError.inTime(rest.get(0));
      case "simulated-quality" -> SimulationError.inQuality(rest.get(0));
      case "simulated-measured" -> SimulationError.ofMeasuredCosts(rest.get(0));
      case "pcmax" -> HardSet.run(Path.of(rest.get(0)), rest.subList(1, rest.size()));
      case "tsp" -> KnownOptima.run(Path.of(rest.get(0)), "optimum", ".tsp");
      case "tours" ->
          LargeTours.run(
              Path.of(rest.get(0)), Integer.parseInt(rest.get(1)), rest.subList(2, rest.size()));
      case "pcenter" -> KnownOptima.run(Path.of(rest.get(0)), "p_center", ".txt");
      case "radii" ->
          KnownRadii.run(Path.of(rest.get(0)), rest.get(1), Integer.parseInt(rest.get(2)));
      case "memory" -> LongRunMemory.run(rest.get(0), Integer.parseInt(rest.get(1)));
      case "exchange" -> ExchangeAgainstC.run();
      case "exchange-rank" ->
          ExchangeAgainstC.asRank(Integer.parseInt(rest.get(0)), Integer.parseInt(rest.get(1)));
      case "efficiency" ->
          RankEfficiency.run(rest.get(0), rest.get(1), Long.parseLong(rest.get(2)));
      case "efficiency-rank" ->
          RankEfficiency.asRank(rest.get(0), rest.get(1), Long.parseLong(rest.get(2)));
      case "start-up" -> StartUp.run(rest.get(0));
      case "colony" -> ColonyWorth.run();
      case "two-ranks" -> TwoRanks.run(Integer.parseInt(rest.get(0)), rest.subList(1, rest.size()));
      case "report" -> ReportAtScale.run(rest.get(0));
      case "flips" -> FlipsAgainstC.run(rest);
      case "sat" -> SatComparison.run(Integer.parseInt(rest.get(0)), rest.subList(1, rest.size()));
      case "chapter9" -> MeanFlips.run(Path.of(rest.get(0)));
      case "jmh" -> org.openjdk.jmh.Main.main(rest.toArray(String[]::new));
      default -> {
        System.err.println("name a benchmark; docs/benchmarks.md has the command for each");
        System.exit(2);
      }
    }
  }
}
