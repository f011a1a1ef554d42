package bco.solver.input;

import bco.kernel.Objective;
import bco.kernel.Variant;
import bco.kernel.problem.Detection;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Shape;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An instance with what is known of its origin.
 *
 * @param name the file as the user named it
 * @param reading the options that it was read with, the detected format included
 * @param variants those that a search of it may name
 */
public record LoadedInstance(
    String name,
    Problem problem,
    String format,
    Map<String, Object> reading,
    Instance instance,
    Fingerprint fingerprint,
    Optional<Plugin> plugin,
    Variants variants) {

  /** Reads a file's bytes, compressed or not, and takes from the options those that say how. */
  public static LoadedInstance read(
      Problems problems, String name, byte[] content, Options options, Consumer<String> warnings) {
    Source source = decode(name, content, options);
    Options given = new Options(options.unread());
    Problem problem = problems.choose(source, options);
    String format =
        options.choice(
            "format",
            problem.formats(),
            options.has("format")
                ? ""
                : problem
                    .detect(source, new Options(options.unread()))
                    .map(Detection::format)
                    .orElse(problem.formats().get(0)));
    Instance instance;
    try {
      instance = problem.read(new Input(source, format, options, warnings));
    } catch (InputException refusal) {
      boolean wasAGuess =
          refusal.option().isEmpty()
              && problems.readingOptions().stream().noneMatch(given::has)
              && problem.detect(source, given).filter(Detection::fits).isEmpty();
      throw wasAGuess ? new InputException(refusal.getMessage() + problems.pluginHint()) : refusal;
    }
    if (source.encodingWasGuessed() && !instance.names().isEmpty()) {
      warnings.accept(
          name
              + " is not UTF-8, so its names were read as windows-1252; --encoding names another code page");
    }
    Map<String, Object> reading = new LinkedHashMap<>(options.effective());
    reading.keySet().retainAll(problems.readingOptions());
    Fingerprint fingerprint =
        instance.fingerprint().orElseGet(() -> hashOfText(problem, source, reading));
    problems.pluginOf(problem).ifPresent(plugin -> reading.put("plugin", plugin.path()));
    return new LoadedInstance(
        source.name(),
        problem,
        format,
        reading,
        instance,
        fingerprint,
        problems.pluginOf(problem),
        problems.variants());
  }

  /** Unpacks and decodes any input file. */
  public static Source decode(String name, byte[] content, Options options) {
    byte[] bytes = Decompression.unpack(name, content);
    String encoding = options.text("encoding").orElse(null);
    try {
      return encoding == null
          ? new Source(name, bytes)
          : new Source(name, bytes, Charset.forName(encoding));
    } catch (IllegalArgumentException unknown) {
      throw InputException.ofOption(
          "encoding",
          "must name a character set such as windows-1250, not "
              + Words.quote(String.valueOf(encoding)));
    }
  }

  private static Fingerprint hashOfText(
      Problem problem, Source source, Map<String, Object> reading) {
    Map<String, Object> sorted = new TreeMap<>(reading);
    sorted.put("problem", problem.name());
    return Fingerprint.ofText(sorted + source.text().strip().replace("\r\n", "\n"));
  }

  public LoadedInstance with(Variant variant) {
    return new LoadedInstance(
        name,
        problem,
        format,
        reading,
        instance,
        fingerprint,
        plugin,
        variants.and(List.of(variant), variants.plugged()));
  }

  /** Returns the algorithms on offer, the default first. */
  public List<String> algorithms() {
    return Stream.concat(
            problem.algorithms().stream(),
            instance instanceof Shape ? Stream.of(Shape.ANNEALING) : Stream.empty())
        .distinct()
        .toList();
  }

  public Objective objective() {
    return instance.objective();
  }

  /** Returns the sizes, as in {@code tasks 100, machines 12}. */
  public String sizes() {
    return instance.dimensions().entrySet().stream()
        .map(size -> size.getKey() + " " + size.getValue())
        .collect(Collectors.joining(", "));
  }
}
