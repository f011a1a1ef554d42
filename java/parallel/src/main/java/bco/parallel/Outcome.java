package bco.parallel;

import bco.kernel.StopReason;
import bco.kernel.colony.TimeBasis;
import bco.parallel.measure.Host;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.RankReport;
import bco.parallel.measure.Timings;
import bco.parallel.measure.Traffic;
import bco.parallel.strategy.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** The result of a run, put together from its ranks' reports. */
public final class Outcome {
  private static final double TOLERATED_LOSS = 0.2;

  /** A few of the scheduler's slices, which any run may lose. */
  private static final double LEAST_LOSS_NANOS = 50e6;

  private final Search search;
  private final List<RankReport> ranks;
  private final RankReport winner;

  Outcome(Search search, List<RankReport> ranks) {
    this.search = search;
    this.ranks = ranks;
    winner =
        ranks.stream()
            .filter(rank -> rank.best().isPresent())
            .min(Comparator.comparing(Outcome::bestOf, precedence(search)))
            .orElseThrow();
  }

  public List<RankReport> ranks() {
    return ranks;
  }

  public long cost() {
    return found().cost();
  }

  /** Returns the best lower bound that any rank knew. */
  public long bound() {
    return Math.max(
        search.rules().bound(),
        ranks.stream().mapToLong(rank -> rank.work().bound()).max().orElseThrow());
  }

  public int[] solution() {
    return winner.solution();
  }

  /** Returns the rank that found the solution. */
  public int finder() {
    return winner.rank();
  }

  /** Returns the moment at which the finder got the solution. */
  public Improvement found() {
    return bestOf(winner);
  }

  /** Returns the first moment at which any rank had a solution this good. */
  public Improvement firstHit() {
    return ranks.stream()
        .flatMap(rank -> rank.improvements().stream())
        .filter(step -> step.cost() <= cost())
        .min(Comparator.comparingLong(Improvement::nanos))
        .orElseThrow();
  }

  /**
   * Returns the moments at which the best of all ranks improved, by the clock of the time limit.
   */
  public List<Improvement> trace() {
    ToLongFunction<Improvement> time =
        search.rules().basis() == TimeBasis.CPU ? Improvement::cpuNanos : Improvement::nanos;
    List<Improvement> trace = new ArrayList<>();
    ranks.stream()
        .flatMap(rank -> rank.improvements().stream())
        .filter(step -> step.cost() >= cost() && (!step.adopted() || found().adopted()))
        .sorted(Comparator.comparingLong(time))
        .forEachOrdered(
            step -> {
              if (trace.isEmpty() || step.cost() < trace.get(trace.size() - 1).cost()) {
                trace.add(step);
              }
            });
    return trace;
  }

  public StopReason stopReason() {
    if (cost() <= Math.max(bound(), search.rules().target())) {
      return cost() <= bound() ? StopReason.OPTIMAL : StopReason.TARGET;
    }
    return ranks.stream()
        .map(rank -> rank.work().stop())
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Returns the wall time of the slowest rank. */
  public long nanos() {
    return ranks.stream().mapToLong(RankReport::nanos).max().orElseThrow();
  }

  public long sum(ToLongFunction<RankReport> ofRank) {
    return ranks.stream().mapToLong(ofRank).sum();
  }

  public long sent(ToLongFunction<Traffic> ofChannel) {
    return sum(rank -> rank.sent().stream().mapToLong(ofChannel).sum());
  }

  /** Returns the timings of all ranks, merged. */
  public Timings timings() {
    if (ranks.size() == 1) {
      return ranks.get(0).timings();
    }
    Timings merged = new Timings();
    ranks.forEach(rank -> merged.add(rank.timings()));
    return merged;
  }

  /** Returns the ranks of each machine, one entry a rank, by host name. */
  public Map<String, List<Host>> ranksByHost() {
    return ranks.stream()
        .map(RankReport::host)
        .collect(Collectors.groupingBy(Host::name, LinkedHashMap::new, Collectors.toList()));
  }

  /** Says whether the ranks lacked a core each, so that wall times do not measure speedup. */
  public boolean oversubscribed() {
    return hadTooFewCores()
        || ranks.stream()
            .anyMatch(
                rank ->
                    rank.lostNanos()
                        > Math.max(LEAST_LOSS_NANOS, TOLERATED_LOSS * (double) rank.nanos()));
  }

  /** Returns the largest share of its time that a rank lost to other processes. */
  public double lostShare() {
    return ranks.stream()
        .mapToDouble(rank -> (double) rank.lostNanos() / (double) Math.max(1, rank.nanos()))
        .max()
        .orElse(0);
  }

  /** Says whether some machine had more ranks than cores for them. */
  public boolean hadTooFewCores() {
    return ranksByHost().values().stream()
        .anyMatch(sharing -> sharing.size() > Host.coresOf(sharing));
  }

  private static Improvement bestOf(RankReport rank) {
    return rank.best().orElseThrow();
  }

  /**
   * In a repeatable run, which ranks reach the goal before they hear of each other depends on
   * timing, but which does so in the fewest moves does not. So that one wins.
   */
  private static Comparator<Improvement> precedence(Search search) {
    long goodEnough = search.isRepeatable() ? search.rules().target() : Long.MIN_VALUE;
    return Comparator.<Improvement>comparingLong(best -> Math.max(best.cost(), goodEnough))
        .thenComparing(Improvement::adopted)
        .thenComparingLong(search.isRepeatable() ? Improvement::moves : Improvement::nanos);
  }
}
