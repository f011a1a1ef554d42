package bco.mpi;

import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The service that reaches Open MPI through its official Java bindings. */
public final class OpenMpi implements MpiService {
  @Override
  public String binding() {
    return "official";
  }

  /** Looks without loading, since the bindings end the process if their native half is missing. */
  @Override
  public boolean isInstalled() {
    return OpenMpi.class.getResource("/mpi/MPI.class") != null
        && Arrays.stream(System.getProperty("java.library.path", "").split(File.pathSeparator))
            .anyMatch(folder -> Files.exists(Path.of(folder, System.mapLibraryName("mpi_java"))));
  }

  @Override
  public ProcessGroup join() {
    return new MpiCluster(new OpenMpiBindings(), binding());
  }
}
