package bco.benchmarks;

import bco.kernel.problem.Durations;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The default solver on every instance of an index, each in a new JVM, as a user would run it. */
final class HardSet {
  private HardSet() {}

  /**
   * The index has tab-separated columns: file, m, and either format and best_known, or the capacity
   * of a bpplib file.
   */
  static void run(Path index, List<String> moreOptions) throws IOException, InterruptedException {
    List<List<String>> rows = Workbench.rows(index);
    List<String> header = rows.get(0);
    DescriptiveStatistics gaps = new DescriptiveStatistics();
    DescriptiveStatistics seconds = new DescriptiveStatistics();
    int proven = 0;
    boolean isPacking = header.contains("capacity");
    System.out.println(
        "| Instance, where not proven at the best known | Best known | bco | Its bound | Seconds |\n|---|---|---|---|---|");
    for (List<String> row : rows.subList(1, rows.size())) {
      Function<String, String> column = name -> row.get(header.indexOf(name));
      List<Object> args =
          new ArrayList<>(
              List.of(
                  "solve",
                  index.resolveSibling(column.apply("file")),
                  "--format",
                  isPacking ? "bpplib" : column.apply("format"),
                  "--machines",
                  column.apply("m"),
                  isPacking ? "--time=10s" : "--time=5s",
                  "--json"));
      args.addAll(moreOptions);
      JsonNode record = new ObjectMapper().readTree(Workbench.output("bco", args.toArray()));
      long known = Long.parseLong(column.apply(isPacking ? "capacity" : "best_known"));
      long objective = record.path("objective").asLong();
      boolean optimal = record.path("optimal").asBoolean();
      gaps.addValue(100.0 * (double) (objective - known) / (double) known);
      seconds.addValue(record.path("seconds").asDouble());
      proven += optimal ? 1 : 0;
      if (objective != known || !optimal) {
        System.out.printf(
            "| `%s` | %d | %d | %s | %.2f |%n",
            column.apply("file"),
            known,
            objective,
            record.path("bound"),
            record.path("seconds").asDouble());
      }
    }
    System.out.printf(
        "%n%d of %d at the best known or better, %d proven, mean gap %.4f%%, median time %s, longest %.3f s%n",
        Arrays.stream(gaps.getValues()).filter(gap -> gap <= 0).count(),
        gaps.getN(),
        proven,
        gaps.getMean(),
        Durations.show(1e9 * seconds.getPercentile(50)),
        seconds.getMax());
  }
}
