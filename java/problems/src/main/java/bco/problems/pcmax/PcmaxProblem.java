package bco.problems.pcmax;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Generator;
import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import bco.problems.pcmax.io.Format;
import bco.problems.pcmax.io.InstanceReader;
import bco.problems.pcmax.io.TaskGenerator;
import java.util.List;
import java.util.Optional;

/** The entry point of P||Cmax. A solution gives each task's machine, from 0, in input order. */
public final class PcmaxProblem implements Problem {
  static final String NAME = "pcmax";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> formats() {
    return Format.labels();
  }

  @Override
  public Optional<Detection> detect(Source source, Options options) {
    return InstanceReader.detect(source, options);
  }

  @Override
  public Instance read(Input input) {
    return new PcmaxInstance(InstanceReader.read(input));
  }

  @Override
  public List<String> algorithms() {
    return List.of("bcoi", "bcoc", "slpt-bf", "slpt-ff", "slpt-es", "slpt-ses");
  }

  @Override
  public List<OptionHelp> readingOptions() {
    return List.of(
        new OptionHelp(
            "machines",
            "M",
            "pcmax: the number of machines, in place of the file's if it has one."),
        new OptionHelp("instance", "NAME", "pcmax: which instance of an orlib file."),
        new OptionHelp(
            "column", "NAME", "pcmax: a table's column of lengths, by heading or number."),
        new OptionHelp("quantity", "NAME", "pcmax: a table's column of quantities, or none."),
        new OptionHelp(
            "unit",
            "UNIT",
            "pcmax: hours, minutes or another unit for a table's bare numbers; hours also reads 3:45 as hours and minutes."),
        new OptionHelp("names", "NAME", "A table's column of names."),
        new OptionHelp("decimal", "MARK", "point or comma, where numbers leave it open."));
  }

  @Override
  public List<OptionHelp> algorithmOptions() {
    return List.of(
        new OptionHelp(
            "evaluation", "NAME", "pcmax bcoc: min-ev1 (default), max-ev1, min-ev2 or max-ev2."));
  }

  @Override
  public Optional<Generator> generator() {
    return Optional.of(new TaskGenerator());
  }
}
