package bco.problems.sat;

import bco.kernel.Algorithm;
import bco.kernel.BeeFactory;
import bco.kernel.ColonySettings;
import bco.kernel.Cycle;
import bco.kernel.ImprovingBee;
import bco.kernel.Loyalty;
import bco.kernel.Objective;
import bco.kernel.Recruitment;
import bco.kernel.Rng;
import bco.kernel.problem.CompetitionOutput;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.kernel.problem.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Presents a {@link Formula} to the framework. */
final class SatInstance implements Instance {
  private static final double FLIP_NANOS = 70;
  private static final int FLIPS_OF_A_LONE_PASS = 1000;

  private static final int SATISFIABLE_STATUS = 10;

  private final Formula formula;
  private final Clauses clauses;

  SatInstance(Formula formula) {
    this.formula = formula;
    clauses = new Clauses(formula);
  }

  @Override
  public Map<String, Long> dimensions() {
    Map<String, Long> dimensions = new LinkedHashMap<>();
    dimensions.put("variables", (long) formula.variables());
    dimensions.put("clauses", (long) formula.clauses());
    return dimensions;
  }

  @Override
  public Optional<Fingerprint> fingerprint() {
    return Optional.of(
        Fingerprint.of(
            SatProblem.NAME,
            new long[] {formula.variables()},
            Arrays.stream(formula.literals()).asLongStream().toArray()));
  }

  @Override
  public Objective objective() {
    return Objective.minimise("false clauses");
  }

  @Override
  public long lowerBound() {
    return clauses.emptyClauses;
  }

  /**
   * The colonies' defaults are the dissertation's best settings, but for prob-bcoi, which is ours.
   */
  @Override
  public Method method(String algorithm, Options options) {
    return switch (algorithm) {
      case "prob-bcoi" -> {
        ProbabilityRule[] rules = TuningBee.rulesFor(clauses);
        // A lone bee walks exactly as probSAT does, and no colony of more has beaten that.
        yield colony(
            Math.max(1000, Math.min(20_000, 4 * formula.variables())),
            new ColonySettings(1, 1, Loyalty.P2, Recruitment.ROULETTE),
            (walk, random) -> new TuningBee(walk, rules, random));
      }
      case "walk-bcoi" -> {
        boolean byBreaks =
            options
                .choice("evaluation", List.of("min-ev1", "min-ev2"), "min-ev2")
                .equals("min-ev2");
        yield colony(
            56,
            new ColonySettings(2, 60, Loyalty.P7, Recruitment.ROULETTE),
            (walk, random) -> new FlippingBee(walk, FlipRule.WALKSAT, byBreaks, random));
      }
      case "rand-bcoi" ->
          colony(
              1,
              new ColonySettings(2, 10, Loyalty.P8, Recruitment.ROULETTE),
              (walk, random) -> new FlippingBee(walk, FlipRule.RANDOM, false, random));
      case "probsat" ->
          standalone(new ProbabilityRule(clauses), FLIPS_OF_A_LONE_PASS, Cycle.CARRY_ON);
      case "walksat" -> standalone(FlipRule.WALKSAT, FLIPS_OF_A_LONE_PASS, Cycle.CARRY_ON);
      case "rand" -> standalone(FlipRule.RANDOM, FLIPS_OF_A_LONE_PASS, Cycle.CARRY_ON);
      case "schoening" ->
          standalone(FlipRule.RANDOM, Math.max(1, 3 * formula.variables()), Cycle.RESTART);
      default -> throw new IllegalArgumentException("sat has no algorithm " + algorithm);
    };
  }

  @Override
  public int revision(String algorithm) {
    return algorithm.equals("prob-bcoi") ? 2 : 1;
  }

  @Override
  public long check(int[] solution) {
    return ModelChecker.falseClauses(formula.variables(), formula.literals(), solution);
  }

  /** Local search can find a model, but never show that there is none. */
  @Override
  public Optional<String> verdict(long cost) {
    return Optional.of(cost == 0 ? "satisfiable" : "unknown");
  }

  @Override
  public int[] toRecord(int[] solution) {
    return ModelFile.literalsOf(formula, solution);
  }

  @Override
  public int[] fromRecord(int[] recorded) {
    return ModelFile.bitsOf(formula, recorded);
  }

  @Override
  public Optional<CompetitionOutput> competitionOutput() {
    return Optional.of(
        (solution, out) -> {
          long falseClauses = check(solution);
          out.write(
              (falseClauses == 0
                      ? ""
                      : "c the best assignment leaves "
                          + Words.count(falseClauses, "clause")
                          + " false\n")
                  + ModelFile.statusLine(falseClauses));
          if (falseClauses == 0) {
            ModelFile.writeValues(formula, solution, out);
          }
          return falseClauses == 0 ? SATISFIABLE_STATUS : 0;
        });
  }

  @Override
  public void writeSolution(int[] solution, boolean interrupted, Writer out) throws IOException {
    ModelFile.write(formula, solution, check(solution), interrupted, out);
  }

  @Override
  public StatedSolution readSolution(Source source) {
    return ModelFile.read(formula, source);
  }

  private <B extends ImprovingBee<B>> Method colony(
      int flips, ColonySettings defaults, BiFunction<Walk, Rng, B> bee) {
    return Method.colony(algorithm(flips, Cycle.ONE_PASS, bee), defaults, FLIP_NANOS);
  }

  private Method standalone(FlipRule rule, int flips, Cycle cycle) {
    return Method.standalone(
        algorithm(flips, cycle, (walk, random) -> new FlippingBee(walk, rule, false, random)),
        FLIP_NANOS);
  }

  private <B extends ImprovingBee<B>> Algorithm algorithm(
      int flips, Cycle cycle, BiFunction<Walk, Rng, B> bee) {
    return new Algorithm.Improving<B>(
        formula.solutionLength(),
        flips,
        cycle,
        BeeFactory.of(random -> bee.apply(new Walk(clauses), random)));
  }
}
