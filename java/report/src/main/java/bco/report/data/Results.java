package bco.report.data;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.measure.Activity;
import bco.solver.Code;
import bco.solver.record.Folders;
import bco.solver.record.RecordFiles;
import bco.study.Manifest;
import bco.study.Seeds;
import bco.study.StudyFolder;
import bco.study.plan.Cell;
import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the records of a study, by cell, with what the study was meant to hold if that is known. */
public final class Results {
  /** These two keep a million records within a few hundred megabytes and seconds. */
  private static final long MOST_TRACE_POINTS = 6_000_000;

  private static final int MOST_RUNS_WITH_HISTOGRAMS = 50_000;
  private static final int MOST_CELLS_WITH_HISTOGRAMS = 1_000;
  private static final int MOST_VALUES_A_FACT = 200;

  private final Path folder;
  private final LongPredicate wanted;
  private final @Nullable Manifest manifest;
  private final Map<String, CellData> cells = new LinkedHashMap<>();
  private final Map<String, SortedSet<String>> provenance = new LinkedHashMap<>();
  private final Map<String, BigDecimal> knownOptima = new HashMap<>();
  private final Map<String, String> namesBySha = new HashMap<>();
  private final Map<String, String> shownNames = new HashMap<>();
  private final Map<String, Cell> planned = new HashMap<>();
  private final Map<String, Code> plannedCode;
  private final Set<String> withHistograms = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private final ParsedRun run = new ParsedRun();
  private String firstFinished = "";
  private String lastFinished = "";
  private long tracePoints;
  private int runsWithHistograms;
  private long duplicates;
  private long unplanned;
  private long ofOtherSeeds;
  private long ofOtherCode;
  private long interrupted;

  private Results(Path folder, LongPredicate wanted) {
    this.wanted = wanted;
    this.folder = folder;
    manifest = Manifest.read(new StudyFolder(folder)).orElse(null);
    List<Cell> plannedCells = manifest == null ? List.of() : manifest.cells();
    plannedCode = Cell.codeBySubject(plannedCells);
    for (Cell cell : plannedCells) {
      planned.put(cell.id(), cell);

      namesBySha.putIfAbsent(cell.sha256(), cell.instance());
      if (cell.optimum() != null) {
        knownOptima.put(cell.sha256(), cell.optimum());
      }
    }
  }

  /** Reads {@code DIR/runs/*.jsonl}, and any {@code .jsonl} in the folder itself. */
  public static Results read(Path folder, Consumer<String> warnings) {
    return read(folder, seed -> true, warnings);
  }

  /** Reads only the runs with some seeds. */
  public static Results read(Path folder, LongPredicate seeds, Consumer<String> warnings) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + " is not a folder");
    }
    Results results = new Results(folder, seeds);
    List<Path> files =
        Stream.concat(
                RecordFiles.in(new StudyFolder(folder).runs()).stream(),
                RecordFiles.in(folder).stream())
            .toList();
    RecordFiles.read(
        files,
        results::add,
        warning -> {
          warnings.accept(warning);
          results.notes.add(warning.replace(folder + File.separator, "") + ".");
        });
    results.noteOddities();
    if (results.cells.isEmpty() && results.manifest == null) {
      throw new InputException(
          "there are no run records in " + folder.resolve("runs") + " or " + folder);
    }
    return results;
  }

  public String name() {
    return manifest != null ? manifest.name() : Folders.nameOf(folder.toAbsolutePath().normalize());
  }

  public Optional<Manifest> manifest() {
    return Optional.ofNullable(manifest);
  }

  /** Returns the cells in the plan's order, or else by instance, strategy and ranks. */
  public List<CellData> cells() {
    if (manifest != null) {
      return manifest.cells().stream()
          .map(cell -> cells.get(cell.id()))
          .filter(Objects::nonNull)
          .toList();
    }
    return cells.values().stream()
        .sorted(
            Comparator.comparing(
                CellData::setting,
                Comparator.comparing(Setting::instance)
                    .thenComparing(Setting::strategy)
                    .thenComparing(Setting::strategyName)
                    .thenComparingInt(Setting::ranks)))
        .toList();
  }

  /** Says whether bco added the cell as a baseline, and the user did not ask for it. */
  public boolean isBaseline(CellData cell) {
    Cell plan = planned.get(cell.id());
    return plan != null && plan.baseline();
  }

  public Optional<BigDecimal> knownOptimum(String sha256) {
    return Optional.ofNullable(knownOptima.get(sha256));
  }

  /** Returns how many runs each planned cell still lacks, for those that lack any. */
  public Map<Cell, Long> missing() {
    Map<Cell, Long> missing = new LinkedHashMap<>();
    if (manifest != null) {
      Seeds seeds = manifest.seeds();
      for (Cell cell : manifest.cells()) {
        CellData data = cells.get(cell.id());
        long lacking =
            data == null
                ? seeds.count()
                : seeds.stream().filter(seed -> data.runWithSeed(seed) < 0).count();
        if (lacking > 0) {
          missing.put(cell, lacking);
        }
      }
    }
    return missing;
  }

  /** Returns the distinct values of each fact about where the runs were made. */
  public Map<String, SortedSet<String>> provenance() {
    return provenance;
  }

  public String period() {
    return firstFinished + " to " + lastFinished;
  }

  /** Returns sentences on records that were left out. */
  public List<String> notes() {
    return notes;
  }

  private void add(JsonParser json) throws IOException {
    run.read(
        json,
        id ->
            runsWithHistograms < MOST_RUNS_WITH_HISTOGRAMS
                && (withHistograms.contains(id)
                    || withHistograms.size() < MOST_CELLS_WITH_HISTOGRAMS));
    if (!wanted.test(run.seed)) {
      return;
    }
    if (run.interrupted) {
      interrupted++;
      return;
    }
    // A study.json of release 1 knows its cells by the ids that the records were written with.
    Cell asWritten = planned.get(run.cellId);
    String cellId =
        asWritten != null && asWritten.code() == null ? run.cellId : run.identity.cellId();
    if (manifest != null && !planned.containsKey(cellId)) {
      if (run.identity.isOutdatedBy(plannedCode)) {
        ofOtherCode++;
      } else {
        unplanned++;
      }
      return;
    }
    if (manifest != null && !manifest.seeds().contains(run.seed)) {
      ofOtherSeeds++;
      return;
    }
    CellData cell = cells.computeIfAbsent(cellId, this::newCell);
    boolean keepsTrace = run.traceLength() > 0 && tracePoints < MOST_TRACE_POINTS;
    if (!cell.add(run, keepsTrace ? run.trace() : null)) {
      duplicates++;
      return;
    }
    // A trace costs some points' worth of memory for its objects alone.
    tracePoints += keepsTrace ? run.traceLength() + 6 : 0;
    if (run.histograms[Activity.ITERATION.ordinal()] != null) {
      withHistograms.add(run.cellId);
      runsWithHistograms++;
    }
    noteProvenance();
  }

  private CellData newCell(String id) {
    Setting setting = named(run.setting());
    Cell plan = planned.get(id);
    return new CellData(
        id,
        setting,
        plan == null
            ? List.of(setting)
            : plan.statements().stream().map(setting::statedAs).toList(),
        run.goal);
  }

  /** Gives an instance one name throughout, and different instances different names. */
  private Setting named(Setting setting) {
    String sha = setting.sha256();
    String name = namesBySha.computeIfAbsent(sha, absent -> setting.instance());
    String file = name.substring(name.lastIndexOf('/') + 1);
    String shown =
        shownNames.computeIfAbsent(
            sha,
            absent ->
                Stream.of(file, name)
                    .filter(free -> !shownNames.containsValue(free))
                    .findFirst()
                    .orElse(name + " #" + sha.substring(0, Math.min(6, sha.length()))));
    return new Setting(
        shown,
        setting.file().intern(),
        setting.reading(),
        sha.intern(),
        setting.algorithm().intern(),
        setting.strategyName().intern(),
        setting.transport().intern(),
        setting.ranks(),
        setting.parameters());
  }

  private void noteProvenance() {
    String finished = run.provenance.getOrDefault("finished", "");
    firstFinished =
        firstFinished.isEmpty() || finished.compareTo(firstFinished) < 0 ? finished : firstFinished;
    lastFinished = finished.compareTo(lastFinished) > 0 ? finished : lastFinished;
    run.provenance.remove("finished");
    run.provenance.forEach(this::noteFact);
    run.hosts.forEach(host -> noteFact("hosts", host));
  }

  private void noteFact(String fact, String value) {
    Set<String> values = provenance.computeIfAbsent(fact, absent -> new TreeSet<>());
    if (values.size() < MOST_VALUES_A_FACT) {
      values.add(value);
    }
  }

  private void noteOddities() {
    if (duplicates > 0) {
      notes.add(
          "Left out: " + Words.count(duplicates, "record") + " of runs that were recorded before.");
    }
    if (interrupted > 0) {
      notes.add("Left out: " + Words.count(interrupted, "interrupted run") + ".");
    }
    if (ofOtherCode > 0) {
      notes.add(
          "Left out: "
              + Words.count(ofOtherCode, "record")
              + " from another revision of the algorithm or plugin.");
    }
    if (unplanned > 0) {
      notes.add(
          "Left out: "
              + Words.count(unplanned, "record")
              + " of cells that the plan no longer has.");
    }
    if (ofOtherSeeds > 0) {
      notes.add(
          "Left out: "
              + Words.count(ofOtherSeeds, "record")
              + " with seeds that the plan no longer has.");
    }
    if (tracePoints >= MOST_TRACE_POINTS) {
      notes.add(
          "The study is too large to keep every run's trace; for later runs, the time to a target is the time to their final value.");
    }
  }
}
