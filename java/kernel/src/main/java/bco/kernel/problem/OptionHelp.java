package bco.kernel.problem;

/**
 * Declares an option, for the command line and for plans.
 *
 * @param name the name without its dashes
 * @param label stands for the value in help text
 */
public record OptionHelp(String name, String label, String description) {}
