package bco.cli.study;

import bco.cli.command.Arguments;
import bco.cli.command.Command;
import bco.cli.command.Invocation;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Words;
import bco.report.Report;
import bco.solver.input.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** {@code bco report}. */
public final class ReportCommand implements Command {
  private static final String ALONE = "alone";

  @Override
  public String name() {
    return "report";
  }

  @Override
  public String description() {
    return "Build DIR/report.html, with its tables and figures beside it.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("DIR", "A study's folder, or any folder of .jsonl records."));
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return List.of(
        new OptionHelp(
            ALONE,
            Arguments.FLAG,
            "Write the page alone, without links to files beside it, for passing on."));
  }

  @Override
  public int run(Invocation invocation) {
    build(invocation, invocation.file(0).path(), invocation::warn);
    return 0;
  }

  static void build(Invocation invocation, Path folder, Consumer<String> warnings) {
    Report report = Report.of(folder, warnings);
    Path page =
        invocation.arguments().options().has(ALONE)
            ? report.writeAlone(invocation::warn)
            : report.write(invocation::warn);
    invocation.out().print(report.summary());
    invocation.out().println("\nReport: " + Words.printable(page.toString()));
  }
}
