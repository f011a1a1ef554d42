package bco.benchmarks;

import bco.report.Report;
import bco.solver.record.RecordFiles;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The report of a million full records: those of a real sweep, repeated under new seeds. */
final class ReportAtScale {
  private static final int RECORDS = 1_000_000;
  private static final String SWEEP =
      """
      runs = 2
      [grid]
      algorithm = "bcoc"
      loyalty = "p0..p9"
      evaluation = ["min-ev1", "max-ev1", "max-ev2"]
      bees = "2..20 step 2"
      passes = "5..100 step 5"
      iterations = 20
      """;

  private ReportAtScale() {}

  static void run(String instance) throws IOException, InterruptedException {
    Path plan = Workbench.plan(instance, SWEEP);
    Workbench.output("bco", "study", "run", plan, "--out", plan.resolveSibling("real"), "--jobs=2");
    List<String> real = new ArrayList<>();
    for (Path file : RecordFiles.in(plan.resolveSibling("real/runs"))) {
      real.addAll(Files.readAllLines(file));
    }
    Path folder = Files.createDirectory(plan.resolveSibling("million"));
    Path records = folder.resolve("records.jsonl");
    try (Writer out = Files.newBufferedWriter(records)) {
      for (int record = 0; record < RECORDS; record++) {
        out.write(
            real.get(record % real.size())
                    .replaceFirst("\"seed\":", "\"seed\":" + (1 + record / real.size()))
                + "\n");
      }
    }
    long start = System.nanoTime();
    Report.of(folder, System.err::println).write(System.err::println);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    start = System.nanoTime();
    RecordFiles.read(List.of(records), JsonParser::skipChildren, System.err::println);
    String peak =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(line -> line.startsWith("VmHWM"))
            .findFirst()
            .orElseThrow()
            .replaceAll("\\D", "");
    System.out.printf(
        "%,d MB of records: report in %.1f s, %.1f times a bare parse; peak memory %,d MB; page %,d kB, at %s%n",
        Files.size(records) >> 20,
        seconds,
        seconds * 1e9 / (double) (System.nanoTime() - start),
        Long.parseLong(peak) >> 10,
        Files.size(folder.resolve("report.html")) >> 10,
        folder.resolve("report.html"));
    Files.delete(records);
  }
}
