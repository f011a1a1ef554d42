package bco.kernel.problem;

import java.util.List;

/**
 * Declares an option, for the command line and for plans.
 *
 * @param name the name without its dashes
 * @param label stands for the value in help text
 * @param choices the values that shell completion offers
 */
public record OptionHelp(String name, String label, String description, List<String> choices) {
  /** Declares an option with no values to complete. */
  public OptionHelp(String name, String label, String description) {
    this(name, label, description, List.of());
  }
}
