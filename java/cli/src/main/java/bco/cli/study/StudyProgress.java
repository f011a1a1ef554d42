package bco.cli.study;

import bco.study.CellRuns;
import bco.study.Task;
import bco.study.plan.Cell;
import java.util.List;

/** How far a local run of a study has come. Time left weighs each run by its expected length. */
final class StudyProgress {
  private static final int BAR_WIDTH = 24;

  private final long start = System.nanoTime();
  private final double secondsIfUnlimited;
  private final long runs;
  private final double expectedSeconds;
  private long runsDone;
  private double expectedSecondsDone;

  StudyProgress(List<CellRuns> missing, double secondsIfUnlimited) {
    this.secondsIfUnlimited = secondsIfUnlimited;
    runs = CellRuns.count(missing);
    expectedSeconds = Task.seconds(missing, secondsIfUnlimited);
  }

  synchronized void recorded(Cell cell) {
    runsDone++;
    expectedSecondsDone += cell.secondsEach(secondsIfUnlimited);
  }

  synchronized String bar() {
    int filled = (int) Math.min(BAR_WIDTH, BAR_WIDTH * expectedSecondsDone / expectedSeconds);
    return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text();
  }

  synchronized String text() {
    double elapsed = (double) (System.nanoTime() - start) / 1e9;
    // The plan's own estimate counts for a few seconds, until the real pace is known.
    double prior = Math.min(5, expectedSeconds / 10);
    long left =
        (long)
            Math.ceil(
                Math.max(0, expectedSeconds - expectedSecondsDone)
                    * (elapsed + prior)
                    / (expectedSecondsDone + prior));
    return String.format("%,d of %,d runs", runsDone, runs)
        + (runsDone == runs
            ? ""
            : String.format(", %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60));
  }
}
