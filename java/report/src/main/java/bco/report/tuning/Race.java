package bco.report.tuning;

import static java.util.Objects.requireNonNull;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.report.analysis.Comparison;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Results;
import bco.study.Study;
import bco.study.StudyFolder;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Races a plan's configurations. Each round doubles the seeds, drops those that are significantly
 * worse, and then the worst of the rest as far as the budget demands. Last, the winner meets the
 * defaults on seeds that the race never saw.
 */
public final class Race {
  private static final int SEEDS_IF_UNSTATED = 20;
  private static final int FEWEST_FRESH_SEEDS = 10;
  private static final int SHARE_OF_THE_GRID = 5;

  /** What the race needs now. */
  public sealed interface Stage {}

  /** Runs, of which some are missing. */
  public record Round(String description, Study study) implements Stage {}

  /**
   * The end.
   *
   * @param againstDefaults empty if the winner is the defaults
   */
  public record Finish(
      Candidate winner, Candidate defaults, Optional<Comparison> againstDefaults, long runs)
      implements Stage {}

  private final Plan plan;
  private final StudyFolder folder;

  private final List<Candidate> entrants;
  private final long[] seeds;
  private final long[] freshSeeds;
  private final int instances;
  private final long budget;

  /**
   * With a budget of 0, it takes a fifth of the whole grid's runs, or twice what a race needs at
   * least.
   */
  public Race(Plan given, StudyFolder folder, long budget, Consumer<String> warnings) {
    seeds =
        given.seeds().length > 1
            ? given.seeds()
            : LongStream.range(0, SEEDS_IF_UNSTATED).map(seed -> given.seeds()[0] + seed).toArray();
    freshSeeds =
        LongStream.rangeClosed(1, Math.max(FEWEST_FRESH_SEEDS, seeds.length))
            .map(seed -> seeds[seeds.length - 1] + seed)
            .toArray();
    plan = given.with(seeds, given.grids());
    this.folder = folder;

    entrants = Candidate.of(plan, warnings);
    if (entrants.size() < 2) {
      throw new InputException(
          plan.file() + " has nothing to tune; give an option a list of values under [grid]");
    }
    instances = entrants.get(0).cells().size();
    long least = (entrants.size() + 2L * seeds.length) * instances + runsOfTheCheck();
    this.budget = budget > 0 ? budget : Math.max(gridRuns() / SHARE_OF_THE_GRID, 2 * least);
    if (budget > 0 && budget < least) {
      throw InputException.ofOption(
          "budget",
          "must be at least "
              + least
              + " runs, to try each of "
              + entrants.size()
              + " configurations once and test the winner");
    }
  }

  public Plan plan() {
    return plan;
  }

  public int entrants() {
    return entrants.size();
  }

  public long budget() {
    return budget;
  }

  /** Returns the runs that the plan would make as a study, without baselines. */
  public long gridRuns() {
    return (long) entrants.size() * instances * seeds.length;
  }

  /** Replays the race over the records, as far as they go. */
  public Stage next() {
    Map<String, CellData> recorded = recorded();
    List<Candidate> alive = entrants;
    long spent = 0;
    int rounds = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(seeds.length - 1);
    for (int round = 0, used = 0; round < rounds && alive.size() > 1; round++) {
      int upTo = Math.min(seeds.length, 1 << round);
      long each = (long) (upTo - used) * instances;
      long share = (budget - runsOfTheCheck() - spent) / (rounds - round);
      alive =
          round == 0
              ? alive
              : alive.subList(0, (int) Math.min(alive.size(), Math.max(2, share / each)));
      if (spent + each * alive.size() + runsOfTheCheck() > budget) {
        break;
      }
      long[] some = Arrays.copyOf(seeds, upTo);
      if (lacksRuns(alive, some, recorded)) {
        return roundOf(
            "round "
                + (round + 1)
                + " of "
                + rounds
                + ": "
                + Words.count(alive.size(), "configuration")
                + " on "
                + Words.count(upTo, "seed"),
            alive,
            some);
      }
      spent += each * alive.size();
      used = upTo;
      alive = new Heat(alive, some, recorded).survivors();
    }
    return check(alive.get(0), recorded, spent);
  }

  private Stage check(Candidate winner, Map<String, CellData> recorded, long spent) {
    Candidate defaults = winner.untuned(plan, entrants);
    if (idsOf(defaults).equals(idsOf(winner))) {
      return new Finish(winner, defaults, Optional.empty(), spent);
    }
    if (lacksRuns(List.of(winner, defaults), freshSeeds, recorded)) {
      return roundOf(
          "the winner and the defaults on " + Words.count(freshSeeds.length, "fresh seed"),
          List.of(winner, defaults),
          freshSeeds);
    }
    Results fresh =
        Results.read(
            folder.path(), seed -> Arrays.binarySearch(freshSeeds, seed) >= 0, warning -> {});
    Map<String, CellData> byId = byId(fresh);
    Map<String, InstanceData> bySha =
        InstanceData.of(fresh).stream()
            .collect(
                Collectors.toMap(
                    instance -> instance.cells().get(0).setting().sha256(), instance -> instance));
    List<Comparison.Match> matches =
        IntStream.range(0, instances)
            .mapToObj(
                at ->
                    new Comparison.Match(
                        requireNonNull(bySha.get(winner.cells().get(at).sha256())),
                        requireNonNull(byId.get(winner.cells().get(at).id())),
                        requireNonNull(byId.get(defaults.cells().get(at).id()))))
            .toList();
    return new Finish(
        winner, defaults, Optional.of(new Comparison(matches, 1, 1)), spent + runsOfTheCheck());
  }

  private long runsOfTheCheck() {
    return 2L * instances * freshSeeds.length;
  }

  private Round roundOf(String description, List<Candidate> candidates, long[] some) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    IntStream.range(0, instances)
        .forEach(
            at ->
                candidates.forEach(
                    candidate ->
                        cells.putIfAbsent(
                            candidate.cells().get(at).id(), candidate.cells().get(at))));
    return new Round(
        description, new Study(plan.with(some, plan.grids()), List.copyOf(cells.values()), folder));
  }

  private Map<String, CellData> recorded() {
    return folder.bytesOfRecords() == 0
        ? Map.of()
        : byId(Results.read(folder.path(), warning -> {}));
  }

  private static Map<String, CellData> byId(Results results) {
    return results.cells().stream().collect(Collectors.toMap(CellData::id, cell -> cell));
  }

  private static List<String> idsOf(Candidate candidate) {
    return candidate.cells().stream().map(Cell::id).toList();
  }

  private static boolean lacksRuns(
      List<Candidate> candidates, long[] some, Map<String, CellData> recorded) {
    return candidates.stream()
        .flatMap(candidate -> idsOf(candidate).stream())
        .map(recorded::get)
        .anyMatch(
            cell ->
                cell == null || Arrays.stream(some).anyMatch(seed -> cell.runWithSeed(seed) < 0));
  }
}
