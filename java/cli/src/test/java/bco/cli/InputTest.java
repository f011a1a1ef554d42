package bco.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import bco.solver.Samples;
import bco.solver.input.LoadedInstance;
import bco.study.StudyFixture;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as people have them. */
class InputTest {
  private static final String PLAN =
      "instances = ['a.txt'] # Café\nruns = 12\n[grid]\nalgorithm = 'bcoc'\ntime = '7.5s'\niterations = 1000\nlearning = [0.1, 0.5]\n";

  @TempDir Path folder;

  private static Map<String, byte[]> twinsOf(String text) throws IOException {
    Map<String, byte[]> twins = new LinkedHashMap<>();
    twins.put("a byte-order mark", ("\ufeff" + text).getBytes(UTF_8));
    for (String encoding :
        List.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252")) {
      twins.put(encoding, text.getBytes(encoding));
    }
    Map.of(
            "CRLF", text.replace("\n", "\r\n"),
            "CR", text.replace('\n', '\r'),
            "tabs", text.replace(' ', '\t'),
            "blank and comment lines", text.replace("\n", "\n\n# a note, 5\n"),
            "a title", "Plan for week 7, final\n" + text,
            "12.0", text.replaceAll("\\b12\\b", "12.0"),
            "1e3", text.replaceAll("\\b1000\\b", "1e3"),
            "no last line end", text.strip())
        .forEach((kind, twin) -> twins.put(kind, twin.getBytes(UTF_8)));
    return twins;
  }

  @ParameterizedTest
  @EnumSource(Samples.class)
  void aFileReadsLikeItsCleanTwin(Samples sample) throws IOException {
    Map<String, byte[]> twins = twinsOf(sample.text);
    twins.put(
        "semicolons",
        sample
            .text
            .replace(',', ';')
            .replace('.', ',')
            .replaceAll("(?<=\\d) (?=[-\\d])", ";")
            .getBytes(UTF_8));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(sample.text.getBytes(UTF_8));
    }
    twins.put("gzip", packed.toByteArray());
    LoadedInstance clean = sample.read();
    assertThat(clean.format()).isEqualTo(sample.format());
    twins.forEach(
        (kind, twin) ->
            assertThatCode(
                    () -> {
                      assertThat(sample.read(twin).fingerprint()).isEqualTo(clean.fingerprint());
                      assertThat(sample.read(twin).instance().names())
                          .isEqualTo(clean.instance().names());
                    })
                .as(kind)
                .doesNotThrowAnyException());
  }

  @Test
  void aPlanReadsLikeItsCleanTwin() throws IOException {
    StudyFixture study = StudyFixture.in(folder, PLAN);
    List<String> clean = study.cells().stream().map(Cell::id).toList();
    Map<String, byte[]> twins = twinsOf(PLAN);
    twins.put(
        "semicolons", PLAN.replace("0.1, 0.5", "0,1; 0,5").replace("7.5", "7,5").getBytes(UTF_8));
    for (Map.Entry<String, byte[]> twin : twins.entrySet()) {
      Files.write(study.plan(), twin.getValue());
      assertThat(study.cells().stream().map(Cell::id)).as(twin.getKey()).isEqualTo(clean);
      assertThat(Plan.read(study.plan()).seeds()).as(twin.getKey()).hasSize(12);
    }
  }

  @Test
  void namedTasksComeBackNamedAndDecimalsExact() throws IOException {
    Path tasks =
        Files.write(
            folder.resolve("tasks.csv"),
            "úkol;hodiny\nčaj;0,1\n=SUM(A1);0,2\nžito;0,3\n".getBytes("windows-1250"));
    Path schedule = folder.resolve("schedule.csv");
    JsonNode record =
        InProcess.solve("--machines 2 --encoding windows-1250", tasks, "--output", schedule);
    assertThat(record.get("objective").asText()).isEqualTo("0.3");
    assertThat(record.get("names").valueStream().map(JsonNode::asText))
        .containsExactly("čaj", "=SUM(A1)", "žito");
    assertThat(schedule).content(UTF_8).contains("1,\"'=SUM(A1)\",0.2,");
    ProcessResult verified = InProcess.bco("verify --machines 2", tasks, schedule);
    assertThat(verified.out()).isEqualTo("valid: makespan 0.3\n");
    assertThat(verified.err()).contains("--encoding");
  }
}
