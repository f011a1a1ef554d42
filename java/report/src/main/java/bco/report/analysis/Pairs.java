package bco.report.analysis;

import bco.report.data.CellData;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The runs of two cells that have the same seeds, as indices into each. */
@SuppressWarnings("ArrayRecordComponent")
public record Pairs(int[] first, int[] second) {
  public static Pairs of(CellData first, CellData second) {
    int[] shared =
        IntStream.range(0, first.runs())
            .filter(run -> second.runWithSeed(first.seed(run)) >= 0)
            .toArray();
    return new Pairs(
        shared, Arrays.stream(shared).map(run -> second.runWithSeed(first.seed(run))).toArray());
  }

  /** Returns the seeds that all of some cells have. */
  static long[] sharedSeeds(List<CellData> cells) {
    return IntStream.range(0, cells.get(0).runs())
        .mapToLong(cells.get(0)::seed)
        .filter(seed -> cells.stream().allMatch(cell -> cell.runWithSeed(seed) >= 0))
        .toArray();
  }

  int size() {
    return first.length;
  }

  double[] ofFirst(IntToDoubleFunction valueOfRun) {
    return Arrays.stream(first).mapToDouble(valueOfRun).toArray();
  }

  /** Returns, for each pair, the first cell's value less the second's. */
  public double[] differences(IntToDoubleFunction ofFirst, IntToDoubleFunction ofSecond) {
    return IntStream.range(0, size())
        .mapToDouble(
            pair -> ofFirst.applyAsDouble(first[pair]) - ofSecond.applyAsDouble(second[pair]))
        .toArray();
  }

  double[] ofSecond(IntToDoubleFunction valueOfRun) {
    return Arrays.stream(second).mapToDouble(valueOfRun).toArray();
  }
}
