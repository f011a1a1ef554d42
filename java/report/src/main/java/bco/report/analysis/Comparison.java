package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.stats.Estimates;
import bco.report.stats.Interval;
import bco.report.stats.PairedTests;
import bco.report.stats.TestResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * One configuration against another, seed by seed, on each instance that both ran on. The better
 * value wins a seed; at equal values, the earlier time does, if times can be compared.
 */
public final class Comparison {
  public enum Verdict {
    BETTER,
    WORSE,
    INSTANCES_DISAGREE,
    SAME,
    CANNOT_TELL
  }

  /** The two cells of one instance. */
  public record Match(InstanceData instance, CellData first, CellData second) {}

  private static final double POWER = 0.8;

  private final List<Match> matches;
  private final double level;
  private final double[] scores;
  private final double[] gains;
  private final double[] timesAsFast;
  private final boolean inPercent;
  private final List<String> betterOn = new ArrayList<>();
  private final List<String> worseOn = new ArrayList<>();
  private final int overall;

  /**
   * Compares the first cells with the second.
   *
   * @param family how many comparisons this was picked from, which share the 5% level
   * @param handicap multiplies the first cells' times
   */
  public Comparison(List<Match> matches, double family, double handicap) {
    this.matches = matches;
    boolean several = matches.size() > 1;
    // Half of the level goes to the instances together, and half to them one by one.
    level = TestResult.SIGNIFICANCE / family / (several ? 2 : 1);
    inPercent =
        several && InstanceData.allowPercent(matches.stream().map(Match::instance).toList());
    DoubleStream.Builder allScores = DoubleStream.builder();
    DoubleStream.Builder allSizes = DoubleStream.builder();
    DoubleStream.Builder allGains = DoubleStream.builder();
    DoubleStream.Builder allLeads = DoubleStream.builder();
    for (Match match : matches) {
      CellData first = match.first();
      CellData second = match.second();
      Pairs pairs = Pairs.of(/* first= */ second, /* second= */ first);
      double[] gained = pairs.differences(second::loss, first::loss);
      double[] leads =
          Contest.haveComparableTimes(List.of(first, second))
              ? pairs.differences(
                  run -> logTime(second, run), run -> logTime(first, run) + Math.log(handicap))
              : new double[gained.length];
      double[] own = scoresOf(gained, leads);
      double[] sizes = scaled(Arrays.stream(gained).anyMatch(gain -> gain != 0) ? gained : leads);
      Arrays.stream(sizes).forEach(allSizes);
      double unit =
          inPercent ? Math.abs(first.goal().value(match.instance().reference())) / 100 : 1;
      Arrays.stream(own).forEach(allScores);
      Arrays.stream(leads).forEach(allLeads);
      Arrays.stream(gained).map(gain -> gain / unit).forEach(allGains);
      int direction = several ? direction(own, sizes, level / matches.size()) : 0;
      if (direction != 0) {
        (direction > 0 ? betterOn : worseOn).add(match.instance().name());
      }
    }
    scores = allScores.build().toArray();
    gains = allGains.build().toArray();
    timesAsFast = allLeads.build().toArray();
    overall = direction(scores, allSizes.build().toArray(), level);
  }

  public Verdict verdict() {
    boolean better = overall > 0 || !betterOn.isEmpty();
    boolean worse = overall < 0 || !worseOn.isEmpty();
    if (better || worse) {
      return !worse ? Verdict.BETTER : better ? Verdict.INSTANCES_DISAGREE : Verdict.WORSE;
    }
    return wins() + losses() == 0 ? Verdict.SAME : Verdict.CANNOT_TELL;
  }

  /** Says whether the verdict holds for the instances together, and not just for some. */
  public boolean holdsOverall() {
    return overall != 0;
  }

  public List<String> betterOn() {
    return betterOn;
  }

  public List<String> worseOn() {
    return worseOn;
  }

  public int runs() {
    return scores.length;
  }

  public long wins() {
    return Arrays.stream(scores).filter(score -> score > 0).count();
  }

  public long losses() {
    return Arrays.stream(scores).filter(score -> score < 0).count();
  }

  /** Says whether all values were equal, so that only times differ. */
  public boolean isByTime() {
    return Arrays.stream(gains).allMatch(gain -> gain == 0) && wins() + losses() > 0;
  }

  /**
   * Returns the mean gain in the objective; or if {@link #isByTime}, how many times as fast the
   * first is.
   */
  public Interval effect() {
    if (!isByTime()) {
      return Estimates.meanInterval(gains);
    }
    Interval log = Estimates.meanInterval(timesAsFast);
    return new Interval(Math.exp(log.estimate()), Math.exp(log.low()), Math.exp(log.high()));
  }

  /** Says whether gains are in percent of each instance's reference. */
  public boolean isInPercent() {
    return inPercent;
  }

  /**
   * Returns the seeds that would show an effect of the size seen four times in five; infinite if
   * none is seen. It needs more than one pair of runs.
   */
  public double seedsThatWouldTell() {
    NormalDistribution normal = new NormalDistribution();
    double critical = -normal.inverseCumulativeProbability(level / 4);
    double spread = Estimates.deviation(scores);
    // The last term allows for Student's distribution.
    double needed =
        Math.pow(
                (critical + normal.inverseCumulativeProbability(POWER))
                    * spread
                    / Estimates.mean(scores),
                2)
            + critical * critical / 2;
    return Math.max(
        Math.ceil(Math.max(needed, Estimates.FEWEST_RUNS) / matches.size()),
        Math.floor((double) scores.length / matches.size()) + 1);
  }

  public boolean hasOnePair() {
    return scores.length < 2;
  }

  private static double logTime(CellData cell, int run) {
    return Math.log(Math.max(1e-9, cell.secondsToBest(run)));
  }

  /** Scores each seed so that any better value outweighs any earlier time. */
  private static double[] scoresOf(double[] gains, double[] leads) {
    double[] sizes = scaled(gains);
    boolean timeCounts =
        IntStream.range(0, gains.length).anyMatch(seed -> gains[seed] == 0 && leads[seed] != 0);
    return IntStream.range(0, gains.length)
        .mapToDouble(
            seed ->
                gains[seed] == 0
                    ? leads[seed] / (1 + Math.abs(leads[seed]))
                    : sizes[seed] + (timeCounts ? Math.signum(gains[seed]) : 0))
        .toArray();
  }

  /** Puts all instances on one scale. */
  private static double[] scaled(double[] differences) {
    double size =
        Math.sqrt(Estimates.mean(Arrays.stream(differences).map(each -> each * each).toArray()));
    return size == 0 ? differences : Arrays.stream(differences).map(each -> each / size).toArray();
  }

  /**
   * Wilcoxon's test cannot reach a small level with few seeds, and Student's is blunted by
   * outliers, so they share the level. Student's counts only where Wilcoxon's passes at 5%, which
   * guards against its assumption of normality.
   */
  private static int direction(double[] scores, double[] sizes, double level) {
    TestResult wilcoxon = PairedTests.wilcoxon(scores);
    if (!(wilcoxon.p() < TestResult.SIGNIFICANCE)
        || Arrays.stream(scores).filter(score -> score != 0).count() < Estimates.FEWEST_RUNS) {
      return 0;
    }
    TestResult student = PairedTests.student(sizes);
    boolean agrees = Estimates.mean(sizes) * wilcoxon.effect() > 0;
    return wilcoxon.p() < level / 2 || (agrees && (!student.isDefined() || student.p() < level / 2))
        ? (int) Math.signum(wilcoxon.effect())
        : 0;
  }
}
