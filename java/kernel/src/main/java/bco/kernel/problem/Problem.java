package bco.kernel.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A kind of optimisation problem. Implementations are found with {@link java.util.ServiceLoader}.
 */
public interface Problem {
  /** Returns the value of {@code --problem} that selects this problem. */
  String name();

  /** Returns the file formats that {@link #read} accepts. */
  List<String> formats();

  /** Returns the format that the file seems to have, if it looks like this problem's at all. */
  Optional<String> detectFormat(Source source);

  /**
   * Reads an instance.
   *
   * @param warnings hears of oddities that do not stop the file from being read
   * @throws InputException if the file is not an instance in this format
   */
  Instance read(Source source, String format, Options options, Consumer<String> warnings);

  /** Returns the algorithms that {@link Instance#method} accepts, the default first. */
  List<String> algorithms();

  /** Returns the options that {@link #read} takes. */
  List<OptionHelp> readingOptions();

  /** Returns the options that the algorithms take, beyond those of every colony. */
  List<OptionHelp> algorithmOptions();

  Generator generator();
}
