package bco.benchmarks;

import bco.kernel.Rng;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.Colony;
import bco.kernel.colony.StopRules;
import bco.parallel.strategy.Search;
import java.nio.file.Path;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One iteration of a colony, for JMH's profilers, as in {@code run jmh -prof gc}. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class IterationBenchmark {
  @Param({"planted100_12.txt", "planted5000_100.txt"})
  public String instance;

  @Param("bcoc")
  public String algorithm;

  private Colony colony;

  @Setup
  public void buildColony() {
    String file = Path.of(System.getProperty("bco.root"), "instances").resolve(instance).toString();
    Search search = Workbench.settings(file, Map.of("algorithm", algorithm)).search();
    colony =
        Colony.of(
            search.algorithm(),
            search.colony(),
            new Budget(StopRules.NONE, Clock.system()),
            Rng.of(1, 0),
            cost -> {});
  }

  @Benchmark
  public long iterate() {
    colony.iterate();
    return colony.best().cost();
  }
}
