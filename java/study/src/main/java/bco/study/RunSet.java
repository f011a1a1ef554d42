package bco.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.solver.RunIdentity;
import bco.solver.record.RecordFiles;
import bco.solver.record.RecordedIdentity;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;

/** A set of runs, a bit each. It knows a fixed list of seeds, and ignores runs with any other. */
public final class RunSet {
  private final long[] seeds;
  private final Map<String, BitSet> byCell = new HashMap<>();

  public RunSet(long[] ascendingSeeds) {
    seeds = ascendingSeeds;
  }

  /** Adds a run, and says whether it is new. */
  public boolean add(String cellId, long seed) {
    int index = Arrays.binarySearch(seeds, seed);
    if (index < 0 || contains(cellId, seed)) {
      return false;
    }
    byCell.computeIfAbsent(cellId, id -> new BitSet()).set(index);
    return true;
  }

  public boolean contains(String cellId, long seed) {
    BitSet bits = byCell.get(cellId);
    int index = Arrays.binarySearch(seeds, seed);
    return bits != null && index >= 0 && bits.get(index);
  }

  /** Encodes the set for another process that has the same seeds. */
  byte[] toBytes() {
    return byCell.entrySet().stream()
        .map(
            cell ->
                cell.getKey()
                    + " "
                    + HexFormat.of().formatHex(cell.getValue().toByteArray())
                    + "\n")
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  void addAll(byte[] encoded) {
    new String(encoded, UTF_8)
        .lines()
        .map(line -> line.split(" ", -1))
        .forEach(
            cell ->
                byCell
                    .computeIfAbsent(cell[0], id -> new BitSet())
                    .or(BitSet.valueOf(HexFormat.of().parseHex(cell[1]))));
  }

  void addRecorded(List<Path> files, Consumer<String> warnings) {
    readRuns(files, (identity, seed) -> add(identity.cellId(), seed), warnings);
  }

  /** Hands over the identity and the seed of each whole record. */
  static void readRuns(
      List<Path> files, ObjLongConsumer<RunIdentity> runs, Consumer<String> warnings) {
    RecordFiles.read(files, record -> readRun(record, runs), warnings);
  }

  private static void readRun(JsonParser record, ObjLongConsumer<RunIdentity> runs)
      throws IOException {
    Map<String, String> fields = new HashMap<>();
    Map<String, String> parameters = new HashMap<>();
    Map<String, String> provenance = new HashMap<>();
    long seed = -1;
    for (String field = record.nextFieldName(); field != null; field = record.nextFieldName()) {
      record.nextToken();
      switch (field) {
        case "format_version" -> RecordFiles.requireKnownVersion(record.getIntValue());
        case "seed" -> seed = record.getLongValue();
        case "parameters" -> RecordFiles.readTexts(record, parameters, JsonParser::skipChildren);
        case "provenance" -> RecordFiles.readTexts(record, provenance, JsonParser::skipChildren);
        default -> {
          if (RecordedIdentity.FIELDS.contains(field)) {
            fields.put(field, record.getText());
          }
          record.skipChildren();
        }
      }
    }
    runs.accept(RecordedIdentity.of(fields, parameters, provenance), seed);
  }
}
