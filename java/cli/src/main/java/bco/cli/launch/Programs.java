package bco.cli.launch;

import bco.kernel.problem.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Finds the programs that bco starts. */
public final class Programs {
  private Programs() {}

  /** Returns the launcher script that started this JVM. */
  public static Path bco() {
    String script = System.getProperty("bco.launcher");
    if (script == null) {
      throw new InputException("this needs to start bco again, so run it through the bco script");
    }
    return Path.of(script);
  }

  /** Returns the script that binds a rank to a core. */
  static Path pinToCore() {
    return Path.of(System.getProperty("bco.lib", ""), "pin-to-core");
  }

  public static Optional<Path> find(String name, Map<String, String> environment) {
    if (name.contains("/")) {
      return Optional.of(Path.of(name)).filter(Files::isExecutable);
    }
    return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static boolean runningAsRoot() {
    return "root".equals(System.getProperty("user.name"));
  }
}
