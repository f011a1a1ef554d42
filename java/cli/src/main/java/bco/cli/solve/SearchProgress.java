package bco.cli.solve;

import bco.cli.command.Invocation;
import bco.cli.console.StatusLine;
import bco.kernel.Incumbent;
import bco.solver.RunSettings;
import java.util.concurrent.atomic.AtomicLong;

/** Shows the running time and the best value so far while {@code solve} searches. */
final class SearchProgress implements AutoCloseable {
  private final StatusLine line;
  private final RunSettings settings;
  private final int runs;
  private final AtomicLong best = new AtomicLong();

  SearchProgress(Invocation invocation, RunSettings settings, int runs) {
    line = new StatusLine(invocation.console());
    this.settings = settings;
    this.runs = runs;
  }

  void begin(int run) {
    best.set(Incumbent.NONE);
    long start = System.nanoTime();
    line.show(() -> describe(run, System.nanoTime() - start));
  }

  /** Any rank's thread may call this. */
  void improved(long cost) {
    long known = best.get();
    while (cost < known && !best.compareAndSet(known, cost)) {
      known = best.get();
    }
  }

  void end() {
    line.hide();
  }

  @Override
  public void close() {
    line.close();
  }

  private String describe(int run, long nanos) {
    long cost = best.get();
    return (runs > 1 ? "run " + (run + 1) + " of " + runs + ", " : "")
        + String.format("%.1f s", nanos / 1e9)
        + (cost == Incumbent.NONE
            ? ""
            : ", "
                + settings.input().objective().name()
                + " "
                + settings.input().objective().show(cost));
  }
}
