package bco.solver.input;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Problem;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** Finds the problems in users' jars. The jars share a class loader, so one may be a library. */
final class PluginLoader {
  private PluginLoader() {}

  /** Returns each problem with the jar that holds it. */
  static Map<Problem, Plugin> load(List<Plugin> plugins) {
    String names = plugins.stream().map(Plugin::path).collect(Collectors.joining(", "));
    // It stays open, because classes are loaded for as long as the problems are in use.
    ClassLoader loader =
        new URLClassLoader(
            plugins.stream().map(Plugin::url).toArray(URL[]::new), Problem.class.getClassLoader());
    Map<Problem, Plugin> problems = new LinkedHashMap<>();
    try {
      ServiceLoader.load(Problem.class, loader).stream()
          .filter(provider -> loader.equals(provider.type().getClassLoader()))
          .forEach(provider -> problems.put(provider.get(), jarOf(provider.type(), plugins)));
    } catch (UnsupportedClassVersionError e) {
      throw new InputException(
          "the plugin "
              + names
              + " was built for a newer Java than "
              + Runtime.version().feature()
              + "; build it with --release 17");
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "cannot load the plugin "
              + names
              + ": "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()));
    }
    if (problems.isEmpty()) {
      throw new InputException(
          "the plugin "
              + names
              + " has no problem; name its class in META-INF/services/"
              + Problem.class.getName());
    }
    return problems;
  }

  private static Plugin jarOf(Class<?> type, List<Plugin> plugins) {
    String location = type.getProtectionDomain().getCodeSource().getLocation().toString();
    return plugins.stream()
        .filter(plugin -> plugin.url().toString().equals(location))
        .findFirst()
        .orElse(plugins.get(0));
  }
}
