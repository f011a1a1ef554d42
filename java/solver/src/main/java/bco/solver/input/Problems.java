package bco.solver.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import bco.parallel.transport.ProcessGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The problems that a command knows: those on the class path, and those of its plugins. */
public final class Problems {
  private static final Problems ON_CLASS_PATH =
      new Problems(
          ServiceLoader.load(Problem.class, classPath()).stream()
              .map(ServiceLoader.Provider::get)
              .toList(),
          Map.of(),
          Variants.BUILT_IN);

  private final List<Problem> all;
  private final Map<Problem, Plugin> plugged;
  private final Variants variants;
  private final List<String> readingOptions;

  private Problems(List<Problem> all, Map<Problem, Plugin> plugged, Variants variants) {
    this.variants = variants;
    this.all = all;
    this.plugged = plugged;
    readingOptions =
        Stream.concat(
                RunOption.names(RunOption.Kind.READING).stream(),
                all.stream()
                    .flatMap(problem -> problem.readingOptions().stream())
                    .map(OptionHelp::name))
            .toList();
  }

  public static Problems onClassPath() {
    return ON_CLASS_PATH;
  }

  public static Problems only(Problem problem) {
    ProblemNames.requireUsable(problem);
    return new Problems(List.of(problem), Map.of(), Variants.BUILT_IN);
  }

  public static Problems with(List<Plugin> plugins) {
    if (plugins.isEmpty()) {
      return ON_CLASS_PATH;
    }
    PluginLoader.Found found = PluginLoader.load(plugins);
    Map<Problem, Plugin> plugged = found.problems();
    List<Problem> all = new ArrayList<>(ON_CLASS_PATH.all);
    plugged.forEach(
        (problem, plugin) -> {
          if (all.stream().anyMatch(other -> other.name().equals(problem.name()))) {
            throw new InputException(
                "the plugin "
                    + plugin.path()
                    + " names its problem "
                    + Words.quote(problem.name())
                    + ", which is taken");
          }
          ProblemNames.requireUsable(problem);
          all.add(problem);
        });
    return new Problems(
        all,
        plugged,
        Variants.BUILT_IN.and(List.copyOf(found.variants().keySet()), found.variants()));
  }

  /** Loads plugins in each process of a job, after the root has found them sound. */
  public static Problems with(List<Path> jars, ProcessGroup everyone) {
    if (jars.isEmpty()) {
      return ON_CLASS_PATH;
    }
    byte[] atRoot =
        everyone.fromRoot(
            () -> {
              List<Plugin> plugins = jars.stream().map(Plugin::at).toList();
              with(plugins);
              return plugins.toString().getBytes(UTF_8);
            });
    try {
      List<Plugin> plugins = jars.stream().map(Plugin::at).toList();
      if (!plugins.toString().equals(new String(atRoot, UTF_8))) {
        throw new InputException("the plugins differ from rank 0's");
      }
      return with(plugins);
    } catch (InputException e) {
      // The other processes have no such error, so this one has to take them down.
      throw new UncheckedIOException(
          e.getMessage() + "; every node must see the same jars", new IOException(e));
    }
  }

  public Variants variants() {
    return variants;
  }

  public List<Problem> all() {
    return all;
  }

  /** Returns the names of the options that say how to read an instance. */
  public List<String> readingOptions() {
    return readingOptions;
  }

  List<String> formats() {
    return all.stream().flatMap(problem -> problem.formats().stream()).distinct().toList();
  }

  Optional<Plugin> pluginOf(Problem problem) {
    return Optional.ofNullable(plugged.get(problem));
  }

  /** Returns the problem that {@code --problem} or {@code --format} names, or the file suggests. */
  Problem choose(Source source, Options options) {
    if (options.has("problem") || all.size() == 1) {
      List<String> names = all.stream().map(Problem::name).toList();
      try {
        return all.get(
            options.has("problem") ? names.indexOf(options.choice("problem", names, "")) : 0);
      } catch (InputException unknown) {
        throw InputException.ofOption(
            "problem",
            String.valueOf(unknown.getMessage()).replaceFirst("^--problem ", "") + pluginHint());
      }
    }
    if (options.has("format")) {
      String format = options.choice("format", formats(), "");
      List<Problem> readers =
          all.stream().filter(problem -> problem.formats().contains(format)).toList();
      // The TSP and p-center share formats, and only an option of its own means the latter.
      return readers.stream().anyMatch(plugged::containsKey)
          ? theOne(source, readers)
          : readers.stream()
              .filter(problem -> hasOptionOf(problem, options))
              .reduce((first, later) -> later)
              .orElse(readers.get(0));
    }
    // Whoever names a plugin means to use it, so its claim comes before those of bco's own
    // problems.
    return claimant(source, options, plugged.keySet())
        .or(() -> claimant(source, options, all))
        .orElseThrow(
            () ->
                new InputException(
                    source
                            .tokens()
                            .expected(
                                "an instance in one of the formats " + String.join(", ", formats()))
                            .getMessage()
                        + pluginHint()));
  }

  /**
   * The launcher's class path has one jar of problems, near its start. Looking for more would open
   * fifty jars, which is a fifth of a short run's time.
   */
  private static ClassLoader classPath() {
    ClassLoader whole = Problem.class.getClassLoader();
    return System.getProperty("bco.launcher") == null
        ? whole
        : new ClassLoader(whole) {
          @Override
          public Enumeration<URL> getResources(String name) {
            return Collections.enumeration(Stream.ofNullable(whole.getResource(name)).toList());
          }
        };
  }

  private static Optional<Problem> claimant(
      Source source, Options options, Collection<Problem> problems) {
    List<Problem> fitting = new ArrayList<>();
    List<Problem> resembling = new ArrayList<>();
    for (Problem problem : problems) {
      problem
          .detect(source, new Options(options.unread()))
          .ifPresent(claim -> (claim.fits() ? fitting : resembling).add(problem));
    }
    if (!fitting.isEmpty()) {
      return Optional.of(theOne(source, fitting));
    }
    // An option such as --machines says which of them the user has in mind.
    return resembling.stream()
        .filter(problem -> hasOptionOf(problem, options))
        .findFirst()
        .or(() -> resembling.stream().findFirst());
  }

  /** Returns the end of a refusal that may be of a file for a problem that bco was not given. */
  String pluginHint() {
    return plugged.isEmpty() && all.size() > 1 ? "; a problem of your own needs its --plugin" : "";
  }

  private static boolean hasOptionOf(Problem problem, Options options) {
    return OfferedOptions.namesOf(problem.readingOptions()).stream().anyMatch(options::has);
  }

  private static Problem theOne(Source source, List<Problem> candidates) {
    if (candidates.size() > 1) {
      throw new InputException(
          source.name()
              + " can be read as "
              + candidates.stream().map(Problem::name).collect(Collectors.joining(" or as "))
              + "; say which with --problem");
    }
    return candidates.get(0);
  }
}
