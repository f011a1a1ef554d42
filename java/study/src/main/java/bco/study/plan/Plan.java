package bco.study.plan;

import bco.solver.input.Plugin;
import bco.solver.input.Problems;
import bco.solver.record.Detail;
import java.nio.file.Path;
import java.util.List;

/**
 * A study as its file states it.
 *
 * @param seeds ascending, and the same in every cell
 * @param grids the cells are those of each grid's product, on every instance
 */
@SuppressWarnings("ArrayRecordComponent")
public record Plan(
    Path file,
    String text,
    String name,
    List<Plugin> plugins,
    Problems problems,
    List<PlannedInstance> instances,
    long[] seeds,
    List<List<Factor>> grids,
    boolean baselines,
    Detail detail,
    SlurmSettings slurm,
    List<String> warnings) {
  /** Returns the same instances with other seeds and grids, and no baselines. */
  public Plan with(long[] otherSeeds, List<List<Factor>> otherGrids) {
    return new Plan(
        file,
        text,
        name,
        plugins,
        problems,
        instances,
        otherSeeds,
        otherGrids,
        false,
        detail,
        slurm,
        warnings);
  }

  public static Plan read(Path file) {
    return new PlanReader(file).read();
  }
}
