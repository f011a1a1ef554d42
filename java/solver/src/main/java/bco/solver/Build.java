package bco.solver;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/**
 * Which bco this is.
 *
 * @param sources a hash of the files that it was built from, which tells two builds of a changed
 *     checkout apart
 */
public record Build(String version, String commit, String sources) {
  public static final Build CURRENT = load();

  private static Build load() {
    Properties properties = new Properties();
    try (InputStream in = requireNonNull(Build.class.getResourceAsStream("build.properties"))) {
      properties.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Build(
        properties.getProperty("version", ""),
        properties.getProperty("commit", ""),
        properties.getProperty("sources", ""));
  }
}
