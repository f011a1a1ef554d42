package bco.benchmarks;

import bco.parallel.measure.Host;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * p-center on TSPLIB's points, against the optima and against the radii that were published for
 * VWTS.
 */
final class KnownRadii {
  private static final String FOR_AN_OPTIMUM = "10s";
  private static final String FOR_AN_OPEN_INSTANCE = "60s";

  private KnownRadii() {}

  /** Runs the rows whose file's name holds some text, each in a new JVM on one core. */
  static void run(Path index, String name, int seed) throws IOException, InterruptedException {
    System.out.println("| Instance | p | VWTS | bco | Seconds |\n|---|---|---|---|---|");
    for (List<String> row :
        Workbench.rows(index).stream().skip(1).filter(row -> row.get(0).contains(name)).toList()) {
      JsonNode record =
          new ObjectMapper()
              .readTree(
                  Workbench.output(
                      "/usr/bin/env",
                      "taskset",
                      "-c",
                      Host.current().cores().nextSetBit(0),
                      Workbench.launcher(),
                      "solve",
                      index.resolveSibling(row.get(0)),
                      "--json",
                      "--seed=" + seed,
                      "--centers=" + row.get(1),
                      "--target=" + row.get(4),
                      "--time="
                          + (row.get(3).equals("optimal")
                              ? FOR_AN_OPTIMUM
                              : FOR_AN_OPEN_INSTANCE)));
      System.out.printf(
          "| %s | %s | %s | %.2f | %.1f |%n",
          Workbench.name(row.get(0)),
          row.get(1),
          row.get(4),
          record.get("objective").asDouble(),
          record.get("seconds").asDouble());
    }
  }
}
