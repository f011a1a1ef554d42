package bco.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Source;
import bco.solver.input.LoadedInstance;
import bco.solver.record.SolutionFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Damaged input gives a result or a clear error, and nothing else. */
class DamagedInputTest {

  @Property(seed = "1", tries = 5000, shrinking = ShrinkingMode.OFF)
  void instances(@ForAll Samples sample, @ForAll long seed) {
    byte[] content = Damage.of(sample.text, seed);
    List<LoadedInstance> read = new ArrayList<>();
    Damage.assertResultOrClearError(content, () -> read.add(sample.read(content)));
    // Whatever is read can be solved, and its solution passes the checker.
    read.stream()
        .filter(
            input -> input.instance().dimensions().values().stream().allMatch(size -> size < 5000))
        .forEach(Scenarios::solveBriefly);
  }

  @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
  void solutions(@ForAll Samples sample, @ForAll long seed, @ForAll boolean asRecord)
      throws IOException {
    RunResult result = Scenarios.solveBriefly(sample.read());
    Instance instance = result.settings().input().instance();
    StringWriter text = new StringWriter();
    instance.writeSolution(result.outcome().solution(), false, text);
    String record =
        "{\"format_version\":1,\"objective\":"
            + result.objective().show(result.cost())
            + ",\"solution\":"
            + Arrays.toString(instance.toRecord(result.outcome().solution()))
            + "}";
    byte[] content = Damage.of(asRecord ? record : text.toString(), seed);
    Damage.assertResultOrClearError(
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
    Damage.assertResultOrClearError(
        content,
        () ->
            assertThat(Samples.PLAIN.read(content).fingerprint())
                .isEqualTo(Samples.PLAIN.read().fingerprint()));
  }
}
