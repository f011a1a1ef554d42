package bco.cli;

import bco.kernel.problem.Words;
import bco.report.Report;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bco report}. */
@Command(
    name = "report",
    description = "Build DIR/report.html, with its tables and figures beside it.")
final class ReportCommand implements Action {
  private final Invocation invocation;

  @Parameters(
      paramLabel = "DIR",
      description = "A study's folder, or any folder of .jsonl records.")
  private Path folder = Path.of("");

  ReportCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public int run() {
    build(invocation, folder, invocation::warn);
    return 0;
  }

  static void build(Invocation invocation, Path folder, Consumer<String> warnings) {
    Report report = Report.of(folder, warnings);
    Path page = report.write(invocation::warn);
    invocation.out().print(report.summary());
    invocation.out().println("\nReport: " + Words.printable(page.toString()));
  }
}
