package bco.parallel.transport;

import java.util.Iterator;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Joins the job that a launcher such as {@code mpirun} made this process part of. A service. */
public interface MpiService {
  /** Returns the name that records give this way of reaching MPI. */
  String binding();

  default boolean isInstalled() {
    return true;
  }

  /** Does once what all ranks would otherwise do as they join, or says why it cannot be done. */
  default void prepare() {}

  ProcessGroup join();

  /** Returns the first choice among the services that can run here. */
  static Optional<MpiService> find() {
    Iterator<MpiService> services = ServiceLoader.load(MpiService.class).iterator();
    while (true) {
      try {
        if (!services.hasNext()) {
          return Optional.empty();
        }
        MpiService service = services.next();
        if (service.isInstalled()) {
          return Optional.of(service);
        }
      } catch (ServiceConfigurationError leftOutOfThisBuild) {
        // The official bindings are compiled against only where their jar is.
      }
    }
  }
}
