package bco.benchmarks;

import bco.kernel.problem.Durations;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The default solver on each instance of a table of optima, each in a new JVM. */
final class KnownOptima {
  private static final int SEEDS = 5;

  private KnownOptima() {}

  /** The table has tab-separated columns; its first names files that lie beside it. */
  static void run(Path table, String column, String ending)
      throws IOException, InterruptedException {
    List<List<String>> rows = Workbench.rows(table);
    System.out.println(
        "| Instance | Optimum | Runs at it | Worst gap | Median time to the best |\n|---|---|---|---|---|");
    for (List<String> row : rows.subList(1, rows.size())) {
      Path file = table.resolveSibling(row.get(0) + ending);
      if (!Files.exists(file)) {
        continue;
      }
      long optimum = Long.parseLong(row.get(rows.get(0).indexOf(column)));
      DescriptiveStatistics gaps = new DescriptiveStatistics();
      DescriptiveStatistics seconds = new DescriptiveStatistics();
      for (int seed = 1; seed <= SEEDS; seed++) {
        JsonNode record =
            new ObjectMapper()
                .readTree(
                    Workbench.output(
                        "bco",
                        "solve",
                        file,
                        "--time=10s",
                        "--json",
                        "--target",
                        optimum,
                        "--seed",
                        seed));
        gaps.addValue(
            100.0 * (double) (record.path("objective").asLong() - optimum) / (double) optimum);
        seconds.addValue(record.path("seconds_to_best").asDouble());
      }
      System.out.printf(
          "| `%s` | %,d | %d of %d | %.3f%% | %s |%n",
          row.get(0),
          optimum,
          Arrays.stream(gaps.getValues()).filter(gap -> gap == 0).count(),
          SEEDS,
          gaps.getMax(),
          Durations.show(1e9 * seconds.getPercentile(50)));
    }
  }
}
