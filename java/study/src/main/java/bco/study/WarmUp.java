package bco.study;

import bco.kernel.Algorithm;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Fingerprint;
import bco.parallel.strategy.Search;
import bco.parallel.transport.ProcessGroup;
import bco.solver.RunSettings;
import bco.solver.Solver;
import bco.solver.record.RecordWriter;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes short unrecorded runs until the JIT has gone quiet, whenever a worker comes to code or an
 * instance that it has not run yet. Otherwise the first seeds would be the slowest.
 */
public final class WarmUp {
  private static final long RUN_NANOS = 30_000_000;
  private static final int COMBINING_BEES = 3;
  private static final int COMBINING_PASSES = 10;

  /** Such a search has stages, and a shorter run would leave the later ones uncompiled. */
  private static final long COMBINING_NANOS = 500_000_000;

  private static final long QUIET_NANOS = 100_000_000;

  /** The JIT reports a compilation only when it ends, and a large one takes a good part of this. */
  private static final long QUIET_NANOS_FOR_NEW_CODE = 500_000_000;

  private static final long MOST_NANOS = 3_000_000_000L;

  /** Compiling that took less than this in a stretch counts as none. */
  private static final long NOISE_MILLIS = 5;

  private final Solver solver;
  private final ProcessGroup everyone;
  private final CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
  private final Set<String> warmCode = new HashSet<>();
  private @Nullable Fingerprint warmInstance;
  private long quietSince;
  private long compileMillis;

  public WarmUp(Solver solver, ProcessGroup everyone) {
    this.solver = solver;
    this.everyone = everyone;
  }

  public void before(RunSettings settings) {
    boolean newCode =
        warmCode.add(
            String.join(
                " ",
                settings.input().problem().name(),
                settings.algorithm(),
                settings.layout().strategyName()));
    boolean newInstance = !settings.input().fingerprint().equals(warmInstance);
    warmInstance = settings.input().fingerprint();
    if ((settings.projected() && !settings.costs().measured()) || !(newCode || newInstance)) {
      return;
    }
    RunSettings brief = settings.withSearch(brief(settings));
    long start = System.nanoTime();
    quietSince = start;
    long seed = 0;
    do {
      solver.run(brief, seed++).ifPresent(RecordWriter::line);
    } while (!everyone.rootDecides(() -> isWarm(start, newCode)) && !solver.isCancelled());
  }

  /**
   * Bees that combine would spend a short time on their starts, so a few get some passes instead.
   */
  private static Search brief(RunSettings settings) {
    Search search = settings.search();
    if (!(search.algorithm() instanceof Algorithm.Combining)) {
      return search.withRules(shortened(settings));
    }
    double nanos =
        search.rules().isTimed() ? (double) Math.min(COMBINING_NANOS, search.rules().nanos()) : 0;
    double nanosAPass =
        settings.typicalMoveNanos()
            * COMBINING_BEES
            * (double) search.algorithm().movesPerIteration(1);
    return search
        .withBees(Math.min(COMBINING_BEES, search.colony().bees()), 1, false)
        .withRules(
            StopRules.NONE.withIterations(Math.max(COMBINING_PASSES, (long) (nanos / nanosAPass))));
  }

  /**
   * Lowers the limits that there are. A run that ended by another kind would leave other code
   * compiled.
   */
  private static StopRules shortened(RunSettings settings) {
    Search search = settings.search();
    StopRules rules = search.rules();
    long moves = 1 + (long) (RUN_NANOS / settings.typicalMoveNanos());
    long iterations =
        1
            + moves
                / Math.max(
                    1,
                    search.colony().bees()
                        * search.algorithm().movesPerIteration(search.colony().passes()));
    if (rules.isTimed()) {
      rules = rules.withTime(Math.min(rules.nanos(), RUN_NANOS), rules.basis());
    }
    if (rules.iterations() != StopRules.UNLIMITED) {
      rules = rules.withIterations(Math.min(rules.iterations(), iterations));
    }
    return rules.moves() != StopRules.UNLIMITED || !rules.hasHorizon()
        ? rules.withMoves(Math.min(rules.moves(), moves))
        : rules;
  }

  private boolean isWarm(long start, boolean newCode) {
    long now = System.nanoTime();
    if (jit != null && jit.getTotalCompilationTime() > compileMillis + NOISE_MILLIS) {
      compileMillis = jit.getTotalCompilationTime();
      quietSince = now;
    }
    return now - start > MOST_NANOS
        || now - quietSince > (newCode ? QUIET_NANOS_FOR_NEW_CODE : QUIET_NANOS);
  }
}
