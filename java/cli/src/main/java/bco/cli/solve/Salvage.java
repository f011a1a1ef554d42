package bco.cli.solve;

import bco.kernel.Incumbent;
import bco.kernel.problem.Instance;
import bco.solver.RunSettings;
import bco.solver.record.RecordWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/**
 * Keeps the best solution that this process knows of in the run under way, to print if that run
 * cannot end.
 */
final class Salvage {
  private final SolveRuns.Style style;
  private Incumbent best;
  private RunSettings settings;
  private long seed;

  Salvage(RunSettings settings, SolveRuns.Style style) {
    this.settings = settings;
    this.style = style;
    best = new Incumbent(settings.search().algorithm().solutionLength());
  }

  synchronized void beginRun(RunSettings newSettings, long newSeed) {
    settings = newSettings;
    seed = newSeed;
    best = new Incumbent(best.solution().length);
  }

  synchronized void offer(Incumbent offered) {
    best.offer(offered.cost(), offered.solution());
  }

  synchronized void print(PrintWriter out) {
    if (!best.exists()) {
      return;
    }
    Instance instance = settings.input().instance();
    long cost = instance.check(best.solution());
    try {
      switch (style) {
        case JSON -> out.print(RecordWriter.unfinished(settings, seed, cost, best.solution()));
        case COMPETITION -> instance.competitionOutput().orElseThrow().write(best.solution(), out);
        case PLAIN -> instance.writeSolution(best.solution(), true, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.flush();
  }
}
