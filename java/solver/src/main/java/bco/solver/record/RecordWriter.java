package bco.solver.record;

import bco.kernel.Objective;
import bco.kernel.StopReason;
import bco.kernel.colony.RecruitmentCounts;
import bco.kernel.problem.Durations;
import bco.kernel.problem.Words;
import bco.parallel.Outcome;
import bco.parallel.measure.Activity;
import bco.parallel.measure.Host;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.RankReport;
import bco.parallel.measure.Timings;
import bco.parallel.measure.Traffic;
import bco.solver.Build;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import bco.solver.input.Plugin;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;

/** Writes a run's record as one line of JSON. Field names are a promise to users. */
public final class RecordWriter {
  public static final int FORMAT_VERSION = 1;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private final JsonGenerator json;
  private final RunSettings settings;
  private final Objective objective;

  private RecordWriter(JsonGenerator json, RunSettings settings) {
    this.json = json;
    this.settings = settings;
    objective = settings.input().objective();
  }

  /** Returns the whole record, with its line end. */
  public static String line(RunResult result) {
    return line(result, Detail.FULL);
  }

  public static String line(RunResult result, Detail detail) {
    return line(result.settings(), writer -> writer.write(result, detail));
  }

  /** Returns the record of a run that has not ended, of which only a solution is known. */
  public static String unfinished(RunSettings settings, long seed, long cost, int[] solution) {
    return line(
        settings,
        writer -> {
          writer.whatRan(seed);
          writer.value(cost);
          writer.json.writeStringField("stop_reason", Words.label(StopReason.INTERRUPTED));
          writer.solution(solution);
        });
  }

  private interface Fields {
    void writeTo(RecordWriter writer) throws IOException;
  }

  private static String line(RunSettings settings, Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      fields.writeTo(new RecordWriter(json, settings));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  private void write(RunResult result, Detail detail) throws IOException {
    whatRan(result.seed());
    value(result.cost());
    whatWasFound(result, detail);
    effort(result);
    timings(result.outcome().timings(), detail);
    provenance(result);
    if (detail == Detail.FULL) {
      json.writeArrayFieldStart("rank_details");
      for (RankReport rank : result.outcome().ranks()) {
        rank(rank, result);
      }
      json.writeEndArray();
      solution(result.outcome().solution());
    }
  }

  private void solution(int[] solution) throws IOException {
    int[] recorded = settings.input().instance().toRecord(solution);
    json.writeFieldName("solution");
    json.writeArray(recorded, 0, recorded.length);
    double[] reals = settings.input().instance().reals(solution);
    if (reals.length > 0) {
      json.writeFieldName("reals");
      json.writeArray(reals, 0, reals.length);
    }
    String[] names = settings.input().instance().names().toArray(String[]::new);
    if (names.length > 0) {
      json.writeFieldName("names");
      json.writeArray(names, 0, names.length);
    }
  }

  private void whatRan(long seed) throws IOException {
    json.writeStringField("cell_id", settings.cellId());

    json.writeNumberField("seed", seed);
    json.writeStringField("instance", settings.input().name());
    json.writeStringField("instance_sha256", settings.input().fingerprint().hex());
    json.writeStringField("problem", settings.input().problem().name());
    object("reading", settings.input().reading());
    object("dimensions", settings.input().instance().dimensions());
    json.writeStringField("algorithm", settings.algorithm());
    json.writeNumberField("revision", settings.identity().code().revision());
    json.writeStringField("strategy", settings.layout().strategyName());
    json.writeStringField("transport", Words.label(settings.layout().transport()));
    json.writeNumberField("ranks", settings.layout().ranks());
    object("parameters", settings.parameters());
    if (settings.start().exists()) {
      object("start", settings.start().files());
      json.writeStringField("start_sha256", settings.start().sha256());
      json.writeNumberField("initial_objective", objective.decimal(settings.start().cost()));
    }
  }

  private void value(long cost) throws IOException {
    json.writeStringField("objective_name", objective.name());
    json.writeStringField("sense", objective.maximised() ? "max" : "min");
    json.writeStringField(
        "value_type", objective.real() ? "real" : objective.decimals() > 0 ? "decimal" : "whole");
    if (objective.decimals() > 0) {
      json.writeNumberField("decimals", objective.decimals());
    }
    json.writeNumberField("objective", objective.decimal(cost));
  }

  private void whatWasFound(RunResult result, Detail detail) throws IOException {
    Outcome outcome = result.outcome();
    json.writeFieldName("bound");
    if (result.bound() == Objective.NO_BOUND) {
      json.writeNull();
    } else {
      json.writeNumber(objective.decimal(result.bound()));
    }
    json.writeBooleanField("optimal", result.optimal());
    optional("verdict", settings.input().instance().verdict(outcome.cost()).orElse(""));
    json.writeStringField("stop_reason", Words.label(outcome.stopReason()));

    Improvement firstHit = outcome.firstHit();
    seconds("seconds_to_best", firstHit.nanos());
    seconds("cpu_seconds_to_best", firstHit.cpuNanos());
    json.writeNumberField("iteration_of_best", outcome.found().iteration());
    json.writeNumberField("rank_of_best", outcome.finder());
    if (detail != Detail.SUMMARY) {
      json.writeArrayFieldStart("trace");
      for (Improvement step : outcome.trace()) {
        json.writeStartArray();
        json.writeNumber(Durations.seconds(step.nanos()));
        json.writeNumber(Durations.seconds(step.cpuNanos()));
        json.writeNumber(objective.decimal(result.reported(step.cost())));
        json.writeEndArray();
      }
      json.writeEndArray();
    }
  }

  private void effort(RunResult result) throws IOException {
    Outcome outcome = result.outcome();
    seconds("seconds", outcome.nanos());
    seconds("cpu_seconds", outcome.sum(RankReport::cpuNanos));
    json.writeNumberField("iterations", outcome.sum(rank -> rank.work().iterations()));
    json.writeNumberField("moves", outcome.sum(rank -> rank.work().moves()));
    json.writeNumberField("exchanges", outcome.ranks().get(0).exchanges());
    json.writeNumberField("messages", outcome.sent(Traffic::messages));
    json.writeNumberField("message_bytes", outcome.sent(Traffic::bytes));
    json.writeBooleanField("oversubscribed", result.oversubscribed());
    json.writeNumberField(
        "lost_core_share", BigDecimal.valueOf(Math.round(100 * outcome.lostShare()), 2));
    json.writeBooleanField("projected", result.settings().projected());
    json.writeBooleanField("repeatable", result.settings().repeatable());
    RecruitmentCounts counts =
        outcome.ranks().stream()
            .map(rank -> rank.work().recruitment())
            .reduce(RecruitmentCounts.NONE, RecruitmentCounts::plus);
    json.writeObjectFieldStart("recruitment_counts");
    json.writeNumberField("backward_passes", counts.backwardPasses());
    json.writeNumberField("recruiters", counts.recruiters());
    json.writeNumberField("all_equal", counts.allEqual());
    json.writeNumberField("all_loyal", counts.allLoyal());
    json.writeEndObject();
  }

  private void timings(Timings timings, Detail detail) throws IOException {
    json.writeObjectFieldStart("timings");
    for (Activity activity : Activity.values()) {
      Histogram histogram = timings.histogram(activity);
      json.writeObjectFieldStart(Words.label(activity));
      json.writeNumberField("count", histogram.getTotalCount());
      seconds("seconds", timings.totalNanos(activity));
      if (histogram.getTotalCount() > 0 && detail != Detail.SUMMARY) {
        json.writeNumberField("p50_ns", histogram.getValueAtPercentile(50));
        json.writeNumberField("p99_ns", histogram.getValueAtPercentile(99));
        json.writeNumberField("max_ns", histogram.getMaxValue());
        json.writeStringField("histogram", HistogramText.encode(histogram));
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void provenance(RunResult result) throws IOException {
    json.writeObjectFieldStart("provenance");
    json.writeStringField("version", Build.CURRENT.version());
    json.writeStringField("commit", Build.CURRENT.commit());
    json.writeStringField("sources", Build.CURRENT.sources());
    json.writeStringField("java", System.getProperty("java.vm.name") + " " + Runtime.version());
    fields(result.provenance());
    optional("plugin_sha256", settings.input().plugin().map(Plugin::sha256).orElse(""));
    optional("slurm_job_id", System.getenv().getOrDefault("SLURM_JOB_ID", ""));
    json.writeStringField("finished", Instant.ofEpochMilli(System.currentTimeMillis()).toString());
    json.writeArrayFieldStart("hosts");
    for (List<Host> sharing : result.outcome().ranksByHost().values()) {
      json.writeStartObject();
      json.writeStringField("name", sharing.get(0).name());
      json.writeStringField("cpu_model", sharing.get(0).cpuModel());
      json.writeNumberField("cores", Host.coresOf(sharing));
      json.writeNumberField("ranks", sharing.size());
      json.writeStringField(
          "binding", sharing.stream().map(Host::cpus).distinct().collect(Collectors.joining(" ")));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void rank(RankReport rank, RunResult result) throws IOException {
    json.writeStartObject();
    json.writeNumberField("rank", rank.rank());
    json.writeStringField("host", rank.host().name());
    optional("slurm_node", rank.host().node());
    json.writeStringField("cpus", rank.host().cpus());
    json.writeNumberField("bees", rank.work().bees());
    json.writeNumberField("passes", rank.work().passes());
    json.writeNumberField("iterations", rank.work().iterations());
    json.writeNumberField("moves", rank.work().moves());
    seconds("seconds", rank.nanos());
    seconds("cpu_seconds", rank.cpuNanos());
    json.writeArrayFieldStart("sent");
    for (Traffic traffic : rank.sent()) {
      if (traffic.messages() > 0) {
        traffic(traffic);
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("improvements");
    for (Improvement step : rank.improvements()) {
      json.writeStartArray();
      json.writeNumber(Durations.seconds(step.nanos()));
      json.writeNumber(Durations.seconds(step.cpuNanos()));
      json.writeNumber(step.iteration());
      json.writeNumber(objective.decimal(result.reported(step.cost())));
      json.writeBoolean(step.adopted());
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void traffic(Traffic traffic) throws IOException {
    json.writeStartObject();
    json.writeNumberField("to", traffic.receiver());
    json.writeStringField("lane", traffic.lane());
    json.writeNumberField("messages", traffic.messages());
    json.writeNumberField("solutions", traffic.solutions());
    json.writeNumberField("bytes", traffic.bytes());
    json.writeEndObject();
  }

  private void seconds(String name, long nanos) throws IOException {
    json.writeNumberField(name, Durations.seconds(nanos));
  }

  private void optional(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(name, text);
    }
  }

  private void object(String name, Map<String, ?> values) throws IOException {
    json.writeObjectFieldStart(name);
    fields(values);
    json.writeEndObject();
  }

  private void fields(Map<String, ?> values) throws IOException {
    for (Map.Entry<String, ?> field : values.entrySet()) {
      json.writeObjectField(field.getKey(), field.getValue());
    }
  }
}
