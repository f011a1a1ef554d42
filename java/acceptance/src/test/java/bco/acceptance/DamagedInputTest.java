package bco.acceptance;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import bco.kernel.Rng;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Source;
import bco.parallel.Oversight;
import bco.parallel.Strategy;
import bco.report.data.InstanceData;
import bco.report.data.Results;
import bco.study.record.RecordWriter;
import bco.study.record.SolutionFiles;
import bco.study.run.Layout;
import bco.study.run.LoadedInstance;
import bco.study.run.RunResult;
import bco.study.run.RunSettings;
import bco.study.run.Solver;
import bco.study.run.TransportKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged input gives a result or a clear error, and nothing else. */
class DamagedInputTest {
  private static final List<String> SPLINTERS =
      List.of(
          "",
          " ",
          "\n",
          "\r",
          "\t",
          ",",
          ";",
          "\"",
          "#",
          "-",
          ".",
          "0",
          "1",
          "-1",
          "9999999999",
          "1e999",
          "1e-999",
          "99999999999999999999",
          "NaN",
          "\0",
          "é",
          "c",
          "p",
          "EOF",
          "[",
          "]",
          "=",
          "{",
          "}",
          "..",
          "*",
          "1,234");

  private static byte[] damaged(String text, long seed) {
    Rng random = Rng.of(seed, 0);
    StringBuilder result = new StringBuilder(text);
    for (int harms = 1 + random.nextInt(3); harms > 0; harms--) {
      int from = random.nextInt(result.length() + 1);
      int to =
          Math.min(
              result.length(),
              from + (random.nextInt(8) == 0 ? random.nextInt(60) : random.nextInt(3)));
      result.replace(
          from,
          to,
          random.nextInt(6) == 0
              ? result.substring(from, to).repeat(2)
              : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    byte[] bytes = result.toString().getBytes(random.nextInt(10) == 0 ? UTF_16LE : UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private static void assertResultOrClearError(byte[] content, Runnable reading) {
    Throwable thrown = catchThrowable(reading::run);
    if (thrown != null) {
      assertThat(thrown)
          .as(new String(content, UTF_8))
          .isInstanceOfAny(InputException.class, InvalidSolutionException.class)
          .message()
          .isNotBlank()
          .doesNotContain("Exception");
    }
  }

  private static RunResult solve(LoadedInstance input) {
    try (Solver solver = new Solver(null, Oversight.none())) {
      return solver
          .run(
              RunSettings.of(
                  input,
                  new Layout(TransportKind.THREADS, 1, Strategy.SEQUENTIAL),
                  Map.of("max-moves", "20")),
              1)
          .orElseThrow();
    }
  }

  @Property(seed = "1", tries = 5000, shrinking = ShrinkingMode.OFF)
  void instances(@ForAll Samples sample, @ForAll long seed) {
    byte[] content = damaged(sample.text, seed);
    List<LoadedInstance> read = new ArrayList<>();
    assertResultOrClearError(content, () -> read.add(sample.read(content)));
    // Whatever is read can be solved, and its solution passes the checker.
    read.stream()
        .filter(
            input -> input.instance().dimensions().values().stream().allMatch(size -> size < 5000))
        .forEach(DamagedInputTest::solve);
  }

  @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
  void solutions(@ForAll Samples sample, @ForAll long seed, @ForAll boolean asRecord)
      throws IOException {
    RunResult result = solve(sample.read());
    Instance instance = result.settings().input().instance();
    StringWriter text = new StringWriter();
    instance.writeSolution(result.outcome().solution(), false, text);
    String record =
        "{\"format_version\":1,\"objective\":"
            + result.objective().show(result.cost())
            + ",\"solution\":"
            + Arrays.toString(instance.toRecord(result.outcome().solution()))
            + "}";
    byte[] content = damaged(asRecord ? record : text.toString(), seed);
    assertResultOrClearError(
        content,
        () ->
            SolutionFiles.read(new Source("f", content), instance)
                .forEach(stated -> SolutionFiles.check(stated, instance)));
  }

  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
  void compressedFiles(@ForAll long seed) throws IOException {
    Rng random = Rng.of(seed, 0);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(
                List.of("gz", "bzip2", "xz").get(random.nextInt(3)), packed)) {
      out.write(Samples.PLAIN.text.getBytes(UTF_8));
    }
    byte[] content =
        Arrays.copyOf(packed.toByteArray(), packed.size() - random.nextInt(2) * random.nextInt(20));
    content[random.nextInt(content.length)] ^= (byte) (1 << random.nextInt(8));
    assertResultOrClearError(
        content,
        () ->
            assertThat(Samples.PLAIN.read(content).fingerprint())
                .isEqualTo(Samples.PLAIN.read().fingerprint()));
  }

  @Test
  void plansAndRecords(@TempDir Path folder) throws IOException {
    String plan =
        "name = 'x'\ninstances = [{path = 'a*.txt', optimum = 800}]\nruns = 2\n[[grid]]\nalgorithm = 'bcoc'\nranks = '2..4 step 2'\ntime = '2ms * n'\ntarget = 'optimum + 1%'\n[slurm]\noptions = ['--hold']\njob_time = '5m'\n";
    StudyFixture study = StudyFixture.in(folder, plan);
    String record = RecordWriter.line(solve(Samples.CSV.read())).replaceAll("\\d\\.\\d{4,}", "0.5");
    Path records = Files.createDirectory(folder.resolve("records"));
    for (int seed = 0; seed < 1000; seed++) {
      byte[] content = damaged(plan, seed);
      Files.write(study.plan(), content);
      assertResultOrClearError(content, study::cells);
      content = damaged(record, seed);
      Files.write(records.resolve("r.jsonl"), content);
      assertResultOrClearError(
          content, () -> InstanceData.of(Results.read(records, warning -> {})));
    }
  }
}
