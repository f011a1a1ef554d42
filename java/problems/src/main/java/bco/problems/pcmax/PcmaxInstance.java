package bco.problems.pcmax;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Cycle;
import bco.kernel.Learning;
import bco.kernel.Loyalty;
import bco.kernel.Objective;
import bco.kernel.Recruitment;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.LearningOption;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.kernel.problem.Timeline;
import bco.problems.pcmax.bound.LowerBounds;
import bco.problems.pcmax.construct.BestFitBee;
import bco.problems.pcmax.construct.Evaluation;
import bco.problems.pcmax.construct.HeuristicBee;
import bco.problems.pcmax.construct.LearnedChoice;
import bco.problems.pcmax.construct.MachineChoice;
import bco.problems.pcmax.construct.MachineRule;
import bco.problems.pcmax.improve.ScoutingBee;
import bco.problems.pcmax.io.ScheduleFile;
import bco.problems.pcmax.io.ScheduleView;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Presents a {@link Workload} to the framework. */
public final class PcmaxInstance implements Instance {
  private static final double BEST_FIT_NANOS = 20;

  private static final double REPACKING_NANOS = 150;
  private static final double REPACKING_NANOS_ON_FULL_MACHINES = 2500;

  private final TaskList tasks;
  private final Workload workload;
  private @Nullable Analysis analysis;

  public PcmaxInstance(TaskList tasks) {
    this.tasks = tasks;
    workload = tasks.workload();
  }

  public PcmaxInstance(Workload workload) {
    this(new TaskList(workload));
  }

  @Override
  public Map<String, Long> dimensions() {
    Map<String, Long> dimensions = new LinkedHashMap<>();
    dimensions.put("tasks", (long) workload.tasks());
    dimensions.put("machines", (long) workload.machines);
    return dimensions;
  }

  @Override
  public Optional<Fingerprint> fingerprint() {
    return Optional.of(
        Fingerprint.of(
            PcmaxProblem.NAME,
            tasks.decimals() == 0
                ? new long[] {workload.machines}
                : new long[] {workload.machines, tasks.decimals()},
            workload.lengths));
  }

  @Override
  public Objective objective() {
    return tasks.objective();
  }

  @Override
  public List<String> names() {
    return tasks.names();
  }

  @Override
  public List<String> notes() {
    return tasks.notes();
  }

  @Override
  public long lowerBound() {
    return analysis().bound;
  }

  @Override
  public Method method(String algorithm, Options options) {
    return switch (algorithm) {
      case "bcoi" -> improvement(options);
      case "bcoc" -> construction(options);
      case "slpt-bf" -> Method.standalone(bestFit(Evaluation.MIN_EV1), BEST_FIT_NANOS);
      case "slpt-ff" -> heuristic(MachineRule.FIRST_FIT);
      case "slpt-es" -> heuristic(MachineRule.EARLIEST_START);
      case "slpt-ses" -> heuristic(MachineRule.STOCHASTIC_EARLIEST_START);
      default -> throw new IllegalArgumentException("pcmax has no algorithm " + algorithm);
    };
  }

  @Override
  public int revision(String algorithm) {
    return algorithm.equals("bcoi") ? 2 : 1;
  }

  @Override
  public long check(int[] solution) {
    return ScheduleChecker.makespan(workload.machines, workload.lengths, solution);
  }

  @Override
  public List<String> show(int[] solution) {
    return ScheduleView.lines(tasks, solution);
  }

  @Override
  public Optional<Timeline> timeline(int[] solution) {
    return Optional.of(
        new Timeline(
            "Machine",
            workload.machines,
            solution,
            Arrays.stream(workload.lengths).mapToDouble(objective()::value).toArray()));
  }

  @Override
  public void writeSolution(int[] solution, boolean interrupted, Writer out) throws IOException {
    ScheduleFile.write(tasks, solution, check(solution), interrupted, out);
  }

  @Override
  public StatedSolution readSolution(Source source) {
    return ScheduleFile.read(tasks, source);
  }

  private Method construction(Options options) {
    Evaluation evaluation = options.choice("evaluation", Evaluation.MIN_EV1);
    return learning(options)
        .map(
            rule ->
                Method.colony(
                    new Algorithm.Constructive<>(
                        workload.tasks(),
                        workload.tasks(),
                        HeuristicBee.factory(
                            workload,
                            evaluation,
                            hive -> new LearnedChoice(workload, hive.learn(rule), hive.random()))),
                    ColonySettings.DISSERTATION,
                    BEST_FIT_NANOS + 4.0 * workload.machines))
        .orElseGet(
            () -> Method.colony(bestFit(evaluation), ColonySettings.DISSERTATION, BEST_FIT_NANOS));
  }

  /** The components are pairs of a task and a machine (eq. 5.16 and 5.21). */
  private Optional<Learning> learning(Options options) {
    return LearningOption.read(
        options,
        (long) workload.tasks() * workload.machines,
        workload.machines,
        (solution, component) -> {
          for (int task = 0; task < solution.length; task++) {
            component.accept(workload.pair(task, solution[task]));
          }
        });
  }

  private Method improvement(Options options) {
    Analysis known = analysis();
    int machines = Math.min(workload.machines, workload.tasks());
    // On a large instance the first descent is most of the work, which more bees would repeat.
    ColonySettings colony =
        new ColonySettings(workload.tasks() < 5000 ? 3 : 1, 2, Loyalty.P3, Recruitment.ROULETTE);
    // Long enough to visit every machine several times, and to dwarf the copying of a bee.
    int moves = Math.max(200, Math.max(10 * machines, workload.tasks() / 20));
    double moveNanos =
        workload.tasks() > 5L * machines ? REPACKING_NANOS_ON_FULL_MACHINES : REPACKING_NANOS;
    return Method.colony(
        new Algorithm.Combining<>(
            new Algorithm.Improving<>(
                workload.tasks(),
                moves,
                Cycle.CARRY_ON,
                ScoutingBee.factory(
                    workload,
                    known.lengths,
                    known.bound,
                    moveNanos,
                    learning(options).orElse(null))),
            ScoutingBee.danceLength(workload, known.lengths),
            (movesOfRun, ranks) -> colony.bees()),
        colony,
        moveNanos);
  }

  private synchronized Analysis analysis() {
    if (analysis == null) {
      SortedLengths lengths = new SortedLengths(workload);
      analysis = new Analysis(lengths, LowerBounds.of(workload, lengths));
    }
    return analysis;
  }

  /** What is worked out once for an instance, when it is first needed. */
  private record Analysis(SortedLengths lengths, long bound) {}

  private Algorithm bestFit(Evaluation evaluation) {
    return new Algorithm.Constructive<>(
        workload.tasks(), workload.tasks(), BestFitBee.factory(workload, evaluation));
  }

  private Method heuristic(MachineRule rule) {
    return Method.standalone(
        new Algorithm.Constructive<>(
            workload.tasks(),
            workload.tasks(),
            HeuristicBee.factory(
                workload,
                Evaluation.MIN_EV1,
                hive -> MachineChoice.by(rule, workload, hive.random()))),
        BEST_FIT_NANOS + workload.machines);
  }
}
