package bco.study.run;

import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * An instance with what is known of its origin.
 *
 * @param name the file as the user named it
 * @param reading the options that it was read with, the detected format included
 */
public record LoadedInstance(
    String name,
    Problem problem,
    String format,
    Map<String, Object> reading,
    Instance instance,
    Fingerprint fingerprint) {

  /** Reads a file's bytes, compressed or not, and takes from the options those that say how. */
  public static LoadedInstance read(
      String name, byte[] content, Options options, Consumer<String> warnings) {
    Source source = new Source(name, Decompression.unpack(name, content));
    Problem problem = Problems.of(source, options);
    String format =
        options.choice(
            "format",
            problem.formats(),
            problem.detectFormat(source).orElse(problem.formats().get(0)));
    Instance instance = problem.read(source, format, options, warnings);
    Map<String, Object> reading = new LinkedHashMap<>(options.effective());
    reading.keySet().retainAll(RunOptions.reading().stream().map(OptionHelp::name).toList());
    return new LoadedInstance(
        source.name(), problem, format, reading, instance, instance.fingerprint());
  }

  /** Returns the sizes, as in {@code tasks 100, machines 12}. */
  public String sizes() {
    return instance.dimensions().entrySet().stream()
        .map(size -> size.getKey() + " " + size.getValue())
        .collect(Collectors.joining(", "));
  }
}
