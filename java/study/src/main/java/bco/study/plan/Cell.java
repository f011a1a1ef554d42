package bco.study.plan;

import bco.kernel.problem.Words;
import bco.study.run.Layout;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One configuration on one instance, to be run once for each seed.
 *
 * @param instance the name that records give the file
 * @param options the {@code solve} options that make the cell
 * @param baseline whether bco added the cell for others to be measured against
 */
public record Cell(
    String id,
    String file,
    String instance,
    String sha256,
    @Nullable Long optimum,
    Map<String, String> options,
    Layout layout,
    boolean baseline,
    Demand demand) {
  /** Returns the instance and the options, for people. */
  public String describe() {
    return Words.printable(
        instance
            + options.entrySet().stream()
                .map(option -> " " + option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining()));
  }
}
