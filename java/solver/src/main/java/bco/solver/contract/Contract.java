package bco.solver.contract;

import bco.kernel.Algorithm;
import bco.kernel.problem.InputException;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.TransportKind;
import bco.solver.Layout;
import bco.solver.RunSettings;
import bco.solver.input.LoadedInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules that a problem's algorithms must keep, and the running of their checks. */
public final class Contract {
  private static final Layout ALONE = new Layout(TransportKind.THREADS, 1, Strategy.SEQUENTIAL);

  /** One rule's outcome for one algorithm; the breach is empty if the rule holds. */
  public record Finding(String algorithm, String rule, String breach) {
    public boolean holds() {
      return breach.isEmpty();
    }

    public String describe() {
      return (holds() ? "ok      " : "BROKEN  ")
          + algorithm
          + ": "
          + rule
          + (holds() ? "" : ": " + breach);
    }
  }

  private Contract() {}

  /** Checks the algorithm that the options name, or else each one that accepts the options. */
  public static List<Finding> check(LoadedInstance input, Map<String, String> options) {
    List<Finding> findings = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (String algorithm :
        options.containsKey("algorithm") ? List.of(options.get("algorithm")) : input.algorithms()) {
      try {
        findings.addAll(check(settingsOf(input, options, algorithm)));
      } catch (InputException refusal) {
        refusals.add(refusal);
      }
    }
    if (findings.isEmpty() || (options.isEmpty() && !refusals.isEmpty())) {
      throw refusals.get(0);
    }
    return findings;
  }

  /** Returns advice on the algorithms that keep the rules, and still cannot search well. */
  public static List<String> advice(
      LoadedInstance input, Map<String, String> options, List<Finding> findings) {
    return findings.stream()
        .map(Finding::algorithm)
        .distinct()
        .filter(
            algorithm ->
                findings.stream()
                    .allMatch(finding -> finding.holds() || !finding.algorithm().equals(algorithm)))
        .filter(
            algorithm ->
                settingsOf(input, options, algorithm).search().algorithm()
                        instanceof Algorithm.Improving<?> improving
                    && Aimlessness.shownBy(improving))
        .map(
            algorithm ->
                algorithm
                    + ": a bee does no better than a random walk. bco keeps every move that it makes, so it must reject most worse ones itself; or state the problem as a Shape, and bco does that")
        .toList();
  }

  private static RunSettings settingsOf(
      LoadedInstance input, Map<String, String> options, String algorithm) {
    Map<String, String> own = new LinkedHashMap<>(options);
    own.put("algorithm", algorithm);
    return RunSettings.of(input, ALONE, own);
  }

  private static List<Finding> check(RunSettings settings) {
    BeeTrials<?> bees = BeeTrials.of(settings.input().instance(), settings.search().algorithm());
    ColonyTrials colonies = new ColonyTrials(settings.search());
    return List.of(
        finding(settings, "incremental values match a recomputation", bees::costsMatch),
        settings.search().algorithm() instanceof Algorithm.Combining<?> combining
            ? finding(
                settings,
                "combining leaves both bees sound",
                () -> BeeTrials.combiningIsSound(settings.input().instance(), combining))
            : finding(settings, "copies are independent", bees::copiesAreIndependent),
        finding(settings, "solutions survive encoding", bees::solutionsSurviveEncoding),
        finding(settings, "seeds repeat", colonies::seedsRepeat),
        finding(settings, "moves allocate nothing", colonies::nothingIsAllocated));
  }

  private static Finding finding(RunSettings settings, String rule, Runnable trial) {
    String breach = "";
    try {
      trial.run();
    } catch (Breach e) {
      breach = String.valueOf(e.getMessage());
    } catch (RuntimeException e) {
      breach =
          e
              + Arrays.stream(e.getStackTrace())
                  .filter(frame -> !frame.getClassName().startsWith("java."))
                  .findFirst()
                  .map(frame -> " at " + frame)
                  .orElse("");
    }
    return new Finding(settings.algorithm(), rule, breach);
  }
}
