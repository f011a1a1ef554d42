package bco.solver.input;

import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.jar.JarFile;

/** A user's jar, with the hash of its content when it was first seen. */
public record Plugin(String path, String sha256) {
  /** Checks that a file is a jar that can be read. */
  public static Plugin at(Path jar) {
    byte[] content = Source.bytesOf(jar);
    try {
      new JarFile(jar.toFile()).close();
    } catch (IOException e) {
      throw new InputException("the plugin " + jar + " is not a jar file");
    }
    return new Plugin(
        jar.toAbsolutePath().normalize().toString(), Fingerprint.ofBytes(content).hex());
  }

  URL url() {
    try {
      return Path.of(path).toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalStateException("every path has a URL", e);
    }
  }
}
