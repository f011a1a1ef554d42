package bco.solver;

/**
 * Which code makes a run.
 *
 * @param pluginSha256 "" for a built-in problem
 */
public record Code(String algorithm, int revision, String pluginSha256) {}
