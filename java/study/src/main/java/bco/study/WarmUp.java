package bco.study;

import bco.kernel.problem.Fingerprint;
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
    RunSettings brief = settings.withSearch(Rehearsal.of(settings));
    long start = System.nanoTime();
    quietSince = start;
    long seed = 0;
    do {
      solver.run(brief, seed++).ifPresent(RecordWriter::line);
    } while (!everyone.rootDecides(() -> isWarm(start, newCode)) && !solver.isCancelled());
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
