package bco.kernel.problem;

import java.util.List;
import java.util.Optional;

/**
 * A kind of optimisation problem. Implementations are found with {@link java.util.ServiceLoader},
 * so they are public and have a constructor without arguments. Only {@link #name} and {@link #read}
 * have to be written.
 */
public interface Problem {
  /** Returns the value of {@code --problem} that selects this problem, in lower case. */
  String name();

  /**
   * Reads an instance.
   *
   * @throws InputException if the file is not an instance in the input's format
   */
  Instance read(Input input);

  /** Returns the file formats that {@link #read} accepts. */
  default List<String> formats() {
    return List.of(name());
  }

  /**
   * Says which format the file has, if it is this problem's at all. By default every file is. The
   * options are a copy, so reading one here does not count as using it.
   */
  default Optional<Detection> detect(Source source, Options options) {
    return Optional.of(Detection.fits(formats().get(0)));
  }

  /** Returns the algorithms that {@link Instance#method} accepts, the default first. */
  default List<String> algorithms() {
    return List.of("bco");
  }

  /** Returns the options that {@link #read} takes. */
  default List<OptionHelp> readingOptions() {
    return List.of();
  }

  /** Returns the options that the algorithms take, beyond those of every colony. */
  default List<OptionHelp> algorithmOptions() {
    return List.of();
  }

  /** Returns what {@code bco generate} runs for this problem, if anything. */
  default Optional<Generator> generator() {
    return Optional.empty();
  }
}
