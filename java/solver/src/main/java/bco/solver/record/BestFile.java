package bco.solver.record;

import static java.util.Objects.requireNonNull;

import bco.kernel.Incumbent;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a command's best solution on disk: that of a finished run, or a better one from the run
 * that is under way, marked as interrupted. A thread of its own writes those, so no search waits
 * for it.
 */
public final class BestFile implements AutoCloseable {
  private static final long PAUSE_MILLIS = 1000;

  private final Path path;

  private final Consumer<String> warnings;
  private final Incumbent newest;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile long seed;
  private volatile RunSettings settings;
  private long writtenCost = Incumbent.NONE;
  private @Nullable RunResult bestRun;
  private boolean writtenIsFinished;
  private boolean warned;

  public BestFile(Path path, RunSettings settings, Consumer<String> warnings) {
    this.path = path;
    this.settings = settings;
    this.warnings = warnings;
    newest = new Incumbent(settings.search().algorithm().solutionLength());
  }

  /** Starts saving in the background. Pipes and devices get finished runs alone. */
  public void keepUp() {
    Thread saver = new Thread(this::saveNowAndThen, "best-file");
    saver.setDaemon(true);
    saver.start();
  }

  public void beginRun(RunSettings newSettings, long newSeed) {
    settings = newSettings;
    seed = newSeed;
  }

  /** Takes a copy of a rank's best solution. Any thread may call it, and it allocates nothing. */
  public void offer(Incumbent best) {
    synchronized (newest) {
      newest.offer(best.cost(), best.solution());
    }
  }

  /** Leaves the best of the runs that have ended in the file. */
  public synchronized void save(RunResult result) {
    RunResult earlier = bestRun;
    boolean isBest = earlier == null || result.outcome().cost() < earlier.outcome().cost();
    RunResult best = isBest ? result : requireNonNull(earlier);
    if (isBest || !writtenIsFinished) {
      new OutputFile(path)
          .write(
              out -> {
                if (holdsRecords()) {
                  out.write(RecordWriter.line(best));
                } else {
                  settings
                      .input()
                      .instance()
                      .writeSolution(best.outcome().solution(), best.interrupted(), out);
                }
              });
    }
    bestRun = best;
    writtenIsFinished = true;
    // Past a target, some rank may have offered better than the run's repeatable result.
    synchronized (newest) {
      writtenCost = Math.min(best.outcome().cost(), newest.cost());
    }
  }

  /** Writes the newest offer if it is the best so far. A failure is only a warning here. */
  public synchronized void saveUnfinished() {
    long cost;
    int[] solution;
    synchronized (newest) {
      cost = newest.cost();
      if (cost >= writtenCost || new OutputFile(path).isStream()) {
        return;
      }
      solution = newest.solution().clone();
    }
    try {
      Instance instance = settings.input().instance();
      long checked = instance.check(solution);
      new OutputFile(path)
          .write(
              out -> {
                if (holdsRecords()) {
                  out.write(RecordWriter.unfinished(settings, seed, checked, solution));
                } else {
                  instance.writeSolution(solution, true, out);
                }
              });
      writtenCost = cost;
      writtenIsFinished = false;
    } catch (UncheckedIOException | InvalidSolutionException e) {
      if (!warned) {
        warnings.accept("the best solution so far is not being saved: " + e.getMessage());
      }
      warned = true;
    }
  }

  /** After a failure, this saves what the search had. */
  @Override
  public void close() {
    closed.countDown();
    saveUnfinished();
  }

  private boolean holdsRecords() {
    return path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.jsonl?");
  }

  private void saveNowAndThen() {
    try {
      // Saving a huge solution takes at most a tenth of a core.
      for (long pause = PAUSE_MILLIS; !closed.await(pause, TimeUnit.MILLISECONDS); ) {
        long start = System.nanoTime();
        saveUnfinished();
        pause =
            Math.max(PAUSE_MILLIS, 10 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
