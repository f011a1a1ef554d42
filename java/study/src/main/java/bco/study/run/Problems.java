package bco.study.run;

import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** The problems on the class path. */
public final class Problems {
  private static final List<Problem> ALL =
      ServiceLoader.load(Problem.class).stream().map(ServiceLoader.Provider::get).toList();

  private Problems() {}

  public static List<Problem> all() {
    return ALL;
  }

  /**
   * Returns the problem that {@code --problem} or {@code --format} names, or else the file
   * suggests.
   */
  static Problem of(Source source, Options options) {
    if (options.has("problem")) {
      String name = options.choice("problem", ALL.stream().map(Problem::name).toList(), "");
      return first(problem -> problem.name().equals(name)).orElseThrow();
    }
    if (options.has("format")) {
      String format = options.choice("format", formats(), "");
      return first(problem -> problem.formats().contains(format)).orElseThrow();
    }
    return first(problem -> problem.detectFormat(source).isPresent())
        .orElseThrow(
            () ->
                source
                    .tokens()
                    .expected("an instance in one of the formats " + String.join(", ", formats())));
  }

  static List<String> formats() {
    return ALL.stream().flatMap(problem -> problem.formats().stream()).toList();
  }

  private static Optional<Problem> first(Predicate<Problem> wanted) {
    return ALL.stream().filter(wanted).findFirst();
  }
}
