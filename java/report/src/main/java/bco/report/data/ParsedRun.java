package bco.report.data;

import bco.kernel.Objective;
import bco.kernel.StopReason;
import bco.kernel.problem.Words;
import bco.parallel.measure.Activity;
import bco.solver.Code;
import bco.solver.RunIdentity;
import bco.solver.record.RecordFiles;
import bco.solver.record.RecordedIdentity;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The fields of one record that a report uses. One object is filled again for each record. */
final class ParsedRun {
  private static final Map<String, Measure> MEASURES =
      Arrays.stream(Measure.values())
          .collect(Collectors.toMap(measure -> measure.field, measure -> measure));
  private static final List<String> NAMING =
      List.of("instance", "instance_sha256", "algorithm", "strategy", "transport", "ranks");
  private static final Set<String> FACTS =
      Stream.of(NAMING, RecordedIdentity.FIELDS, List.of("start_sha256"))
          .flatMap(List::stream)
          .collect(Collectors.toSet());
  private static final List<String> ACTIVITIES =
      Arrays.stream(Activity.values()).map(Words::label).toList();
  private static final List<String> RECRUITMENT =
      List.of("backward_passes", "recruiters", "all_equal", "all_loyal");

  private static final String INTERRUPTED = Words.label(StopReason.INTERRUPTED);
  private static final Objective UNNAMED = Objective.minimise("objective");

  final double[] measures = new double[Measure.values().length];
  final double[] activitySeconds = new double[ACTIVITIES.size()];
  final @Nullable String[] histograms = new String[ACTIVITIES.size()];
  final long[] recruitment = new long[RECRUITMENT.size()];
  final Map<String, String> provenance = new LinkedHashMap<>();
  final Set<String> hosts = new LinkedHashSet<>();
  String cellId = "";
  RunIdentity identity = new RunIdentity("", "", new Code("", 1, ""));
  long seed;
  long cost;
  long bound;
  Objective goal = UNNAMED;
  boolean optimal;
  boolean interrupted;
  boolean oversubscribed;

  private final Map<String, String> facts = new HashMap<>();
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<String, String> reading = new HashMap<>();
  private final IntArrayList traceSecondsBits = new IntArrayList();
  private final Numbers traceObjectives = new Numbers();
  private final Numbers statedObjective = new Numbers();
  private final Numbers statedBound = new Numbers();

  void read(JsonParser json, Predicate<String> wantsHistograms) throws IOException {
    clear();
    boolean maximised = false;
    boolean real = false;
    int decimals = 0;
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();

      switch (field) {
        case "format_version" -> RecordFiles.requireKnownVersion(json.getIntValue());
        case "cell_id" -> {
          cellId = json.getText();
          facts.put(field, cellId);
        }
        case "seed" -> seed = json.getLongValue();
        case "sense" -> maximised = json.getText().equals("max");
        case "value_type" -> real = json.getText().equals("real");
        case "decimals" -> decimals = Math.max(0, Math.min(json.getIntValue(), 18));
        case "objective" -> statedObjective.add(json);
        case "bound" -> {
          if (json.currentToken() != JsonToken.VALUE_NULL) {
            statedBound.add(json);
          }
        }
        case "stop_reason" -> interrupted = json.getText().equals(INTERRUPTED);
        case "optimal" -> optimal = json.getBooleanValue();
        case "oversubscribed" -> oversubscribed = json.getBooleanValue();
        case "reading", "start" -> readTexts(json, reading);
        case "parameters" -> readTexts(json, parameters);
        case "trace" -> readTrace(json);
        case "timings" -> readTimings(json, wantsHistograms.test(cellId));
        case "recruitment_counts" -> readRecruitment(json);
        case "provenance" -> readTexts(json, provenance);
        default -> readOther(json, field);
      }
    }
    if (statedObjective.size() == 0
        || cellId.isEmpty()
        || !facts.keySet().containsAll(NAMING)
        || !name("ranks").matches("\\d{1,9}")
        || !name("strategy").matches("[a-z][a-z0-9-]*")) {
      throw new JsonParseException(json, "not a run record");
    }
    identity = RecordedIdentity.of(facts, parameters, provenance);
    goal = new Objective(UNNAMED.name(), maximised, real, decimals);
    cost = statedObjective.cost(0, goal);
    bound = statedBound.size() == 0 ? Objective.NO_BOUND : statedBound.cost(0, goal);
  }

  Setting setting() {
    Map<String, String> factors = new LinkedHashMap<>(parameters);
    factors.put(Setting.REVISION, facts.getOrDefault("revision", "1"));
    if (provenance.containsKey("plugin_sha256")) {
      factors.put(Setting.PLUGIN, abridged(provenance.getOrDefault("plugin_sha256", "")));
    }
    if (facts.containsKey("initial_objective")) {
      factors.put(
          Setting.START,
          (name("initial_objective") + " " + abridged(name("start_sha256"))).strip());
    }
    return new Setting(
        name("instance"),
        name("instance"),
        Map.copyOf(reading),
        name("instance_sha256"),
        name("algorithm"),
        name("strategy"),
        name("transport"),
        Integer.parseInt(name("ranks")),
        factors);
  }

  private static String abridged(String hash) {
    return hash.isEmpty() ? "" : "#" + hash.substring(0, Math.min(6, hash.length()));
  }

  int traceLength() {
    return traceSecondsBits.size();
  }

  Trace trace() {
    float[] seconds = new float[traceLength()];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = Float.intBitsToFloat(traceSecondsBits.getInt(i));
    }
    long[] costs = new long[seconds.length];
    Arrays.setAll(costs, i -> traceObjectives.cost(i, goal));
    return new Trace(seconds, costs);
  }

  private String name(String field) {
    return facts.getOrDefault(field, "");
  }

  private void clear() {
    Arrays.fill(measures, 0);
    Arrays.fill(activitySeconds, 0);
    Arrays.fill(histograms, null);
    Arrays.fill(recruitment, 0);
    Stream.of(provenance, facts, parameters, reading).forEach(Map::clear);
    Stream.of(hosts, traceSecondsBits).forEach(Collection::clear);
    Stream.of(traceObjectives, statedObjective, statedBound).forEach(Numbers::clear);
    cellId = "";
    oversubscribed = false;
    optimal = false;
    interrupted = false;
  }

  private void readOther(JsonParser json, String field) throws IOException {
    Measure measure = MEASURES.get(field);
    if (measure != null) {
      measures[measure.ordinal()] = json.getDoubleValue();
    } else if (FACTS.contains(field)) {
      facts.put(field, json.getText());
    }
    json.skipChildren();
  }

  private void readTexts(JsonParser json, Map<String, String> target) throws IOException {
    RecordFiles.readTexts(json, target, this::readHosts);
  }

  private void readHosts(JsonParser json) throws IOException {
    if (!"hosts".equals(json.currentName())) {
      json.skipChildren();
      return;
    }

    while (json.nextToken() == JsonToken.START_OBJECT) {
      Map<String, String> host = new HashMap<>();
      readTexts(json, host);
      hosts.add(host.get("name") + " (" + host.get("cpu_model") + ")");
    }
  }

  private void readTrace(JsonParser json) throws IOException {
    boolean cpu = "cpu".equals(parameters.get("clock"));
    while (json.nextToken() == JsonToken.START_ARRAY) {
      for (int column = 0; json.nextToken() != JsonToken.END_ARRAY; column++) {
        if (column == (cpu ? 1 : 0)) {
          traceSecondsBits.addInt(Float.floatToRawIntBits(json.getFloatValue()));
        } else if (column == 2) {
          traceObjectives.add(json);
        }
      }
    }
    if (traceSecondsBits.size() != traceObjectives.size()) {
      throw new JsonParseException(json, "a damaged trace");
    }
  }

  private void readTimings(JsonParser json, boolean withHistograms) throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      int activity = ACTIVITIES.indexOf(name);
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        json.nextToken();
        if (activity >= 0 && field.equals("seconds")) {
          activitySeconds[activity] = json.getDoubleValue();
        } else if (activity >= 0 && withHistograms && field.equals("histogram")) {
          histograms[activity] = json.getText();
        }
        json.skipChildren();
      }
    }
  }

  private void readRecruitment(JsonParser json) throws IOException {
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      if (RECRUITMENT.contains(field)) {
        recruitment[RECRUITMENT.indexOf(field)] = json.getLongValue();
      }
    }
  }
}
