package bco.mpi;

import bco.kernel.problem.InputException;
import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The service that reaches any MPI, through bco's own bridge. */
public final class AnyMpi implements MpiService {
  @Override
  public String binding() {
    return "bridge";
  }

  @Override
  public void prepare() {
    library();
  }

  @Override
  public ProcessGroup join() {
    load();
    return new MpiCluster(new Bridge(), binding());
  }

  static void load() {
    Path library = library();
    try {
      System.load(library.toString());
    } catch (UnsatisfiedLinkError e) {
      throw new InputException(
          "cannot load the MPI bridge: "
              + e.getMessage()
              + "; load your MPI module, or remove that file to have it compiled again");
    }
  }

  private static Path library() {
    try {
      return new BridgeLibrary(System.getenv()).provide();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot compile the MPI bridge: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while compiling the MPI bridge", e);
    }
  }
}
