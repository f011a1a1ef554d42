package bco.problems.pcmax;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Presents a {@link Workload} to the framework. */
final class PcmaxInstance implements Instance {
  private static final double BEST_FIT_NANOS = 20;

  private final Workload workload;

  PcmaxInstance(Workload workload) {
    this.workload = workload;
  }

  @Override
  public Map<String, Long> dimensions() {
    Map<String, Long> dimensions = new LinkedHashMap<>();
    dimensions.put("tasks", (long) workload.tasks());
    dimensions.put("machines", (long) workload.machines);
    return dimensions;
  }

  @Override
  public Fingerprint fingerprint() {
    return Fingerprint.of(PcmaxProblem.NAME, new long[] {workload.machines}, workload.lengths);
  }

  @Override
  public String objectiveName() {
    return "makespan";
  }

  @Override
  public long lowerBound() {
    return Math.max(workload.longest, (workload.total + workload.machines - 1) / workload.machines);
  }

  @Override
  public Method method(String algorithm, Options options) {
    return switch (algorithm) {
      case "bcoc" ->
          Method.colony(
              bestFit(options.choice("evaluation", Evaluation.MIN_EV1)),
              ColonySettings.DISSERTATION,
              BEST_FIT_NANOS);
      case "slpt-bf" -> Method.standalone(bestFit(Evaluation.MIN_EV1), BEST_FIT_NANOS);
      case "slpt-ff" -> heuristic(MachineRule.FIRST_FIT);
      case "slpt-es" -> heuristic(MachineRule.EARLIEST_START);
      case "slpt-ses" -> heuristic(MachineRule.STOCHASTIC_EARLIEST_START);
      default -> throw new IllegalArgumentException("pcmax has no algorithm " + algorithm);
    };
  }

  @Override
  public long check(int[] solution) {
    return ScheduleChecker.makespan(workload.machines, workload.lengths, solution);
  }

  @Override
  public List<String> show(int[] solution) {
    return ScheduleView.lines(workload, solution);
  }

  @Override
  public void writeSolution(int[] solution, Writer out) throws IOException {
    ScheduleFile.write(workload, solution, check(solution), out);
  }

  @Override
  public StatedSolution readSolution(Source source) {
    return ScheduleFile.read(workload, source);
  }

  private Algorithm bestFit(Evaluation evaluation) {
    return new Algorithm.Constructive<>(
        workload.tasks(), workload.tasks(), BestFitBee.factory(workload, evaluation));
  }

  private Method heuristic(MachineRule rule) {
    return Method.standalone(
        new Algorithm.Constructive<>(
            workload.tasks(), workload.tasks(), HeuristicBee.factory(workload, rule)),
        BEST_FIT_NANOS + workload.machines);
  }
}
