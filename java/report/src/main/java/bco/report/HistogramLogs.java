package bco.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.Words;
import bco.report.analysis.Analysis;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.data.Setting;
import bco.report.page.Exports;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.HdrHistogram.HistogramLogWriter;

/** Exports each cell's merged histograms in HdrHistogram's log format, tagged by activity. */
final class HistogramLogs {
  private HistogramLogs() {}

  static void write(Analysis analysis, Exports exports) {
    for (InstanceData instance : analysis.instances()) {
      Labels labels = new Labels(instance.cells());
      for (CellData cell : instance.cells()) {
        if (!cell.histograms().isEmpty()) {
          Setting setting = cell.setting();
          String name =
              setting.strategyName()
                  + "-"
                  + setting.ranks()
                  + "-"
                  + cell.basis()
                  + "-"
                  + cell.id().replaceAll("\\W", "_");
          exports.write(
              "histograms",
              name + ".hlog",
              out -> out.write(log(cell, instance.name() + ": " + labels.marked(cell))));
        }
      }
    }
  }

  private static String log(CellData cell, String description) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    HistogramLogWriter log = new HistogramLogWriter(new PrintStream(bytes, true, UTF_8));
    log.outputLogFormatVersion();
    log.outputComment(
        " " + Words.printable(description) + "; nanoseconds, over all ranks and runs");
    log.outputLegend();
    cell.histograms()
        .forEach(
            (activity, histogram) -> {
              histogram.setTag(Words.label(activity));
              log.outputIntervalHistogram(0, cell.mean(Measure.SECONDS) * cell.runs(), histogram);
            });
    return bytes.toString(UTF_8);
  }
}
