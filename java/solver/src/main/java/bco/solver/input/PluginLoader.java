package bco.solver.input;

import bco.kernel.Variant;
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

/**
 * Finds the problems and the variants of the method in users' jars. The jars share a class loader,
 * so one may be a library.
 */
final class PluginLoader {
  private PluginLoader() {}

  /** Each with the jar that holds it. */
  record Found(Map<Problem, Plugin> problems, Map<Variant, Plugin> variants) {}

  static Found load(List<Plugin> plugins) {
    String names = plugins.stream().map(Plugin::path).collect(Collectors.joining(", "));
    // It stays open, because classes are loaded for as long as the problems are in use.
    ClassLoader loader =
        new URLClassLoader(
            plugins.stream().map(Plugin::url).toArray(URL[]::new), Problem.class.getClassLoader());
    Found found;
    try {
      found =
          new Found(
              services(Problem.class, loader, plugins), services(Variant.class, loader, plugins));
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
    if (found.problems().isEmpty() && found.variants().isEmpty()) {
      throw new InputException(
          "the plugin "
              + names
              + " has no problem; name its class in META-INF/services/"
              + Problem.class.getName()
              + ", or a variant's in "
              + Variant.class.getName());
    }
    return found;
  }

  private static <T> Map<T, Plugin> services(
      Class<T> kind, ClassLoader loader, List<Plugin> plugins) {
    Map<T, Plugin> found = new LinkedHashMap<>();
    ServiceLoader.load(kind, loader).stream()
        .filter(provider -> loader.equals(provider.type().getClassLoader()))
        .forEach(provider -> found.put(provider.get(), jarOf(provider.type(), plugins)));
    return found;
  }

  private static Plugin jarOf(Class<?> type, List<Plugin> plugins) {
    String location = type.getProtectionDomain().getCodeSource().getLocation().toString();
    return plugins.stream()
        .filter(plugin -> plugin.url().toString().equals(location))
        .findFirst()
        .orElse(plugins.get(0));
  }
}
