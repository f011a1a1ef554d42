package bco.parallel.transport;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Joins the job that a launcher such as {@code mpirun} made this process part of. A service. */
public interface MpiService {
  ProcessGroup join();

  /** Returns the MPI transport, if this build has it and Open MPI's jar is there. */
  static Optional<MpiService> find() {
    try {
      return ServiceLoader.load(MpiService.class).findFirst();
    } catch (ServiceConfigurationError | NoClassDefFoundError withoutTheJar) {
      return Optional.empty();
    }
  }
}
