package bco.cli.launch;

import bco.cli.console.Console;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.Layout;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** This process's place in an MPI job, if a launcher started it as a rank. */
public final class Membership {
  private final Launch launch;
  private final Console console;
  private final List<Runnable> rescues = new CopyOnWriteArrayList<>();
  private ProcessGroup processes = ProcessGroup.ALONE;

  public Membership(Launch launch, Console console) {
    this.launch = launch;
    this.console = console;
  }

  /**
   * Adds what saves this process's results, on another thread, before a frozen rank ends the job.
   */
  public void onSilence(Runnable rescue) {
    rescues.add(rescue);
  }

  public ProcessGroup processes() {
    return processes;
  }

  /** Joins before anything can go wrong, so that all ranks leave together and rank 0 says why. */
  public void joinIfLaunched() {
    if (launch.launchedRanks() > 1) {
      join();
    }
  }

  /**
   * Says whether a launcher's ranks failed to join. It then kills the rest when the first one
   * exits.
   */
  public boolean isScattered() {
    return launch.launchedRanks() > processes.size() && launch.hasProcessManager();
  }

  /** Returns the processes that a layout runs on, and refuses one that does not fit the launch. */
  public ProcessGroup joinFor(Layout layout) {
    if (layout.transport() == TransportKind.MPI) {
      join();
      if (processes.size() != layout.ranks()) {
        throw new InputException(
            "this run is for "
                + Words.count(layout.ranks(), "rank")
                + ", but the launcher started "
                + processes.size());
      }
    } else if (processes.isLaunched()) {
      throw InputException.ofOption(
          "transport",
          Words.label(layout.transport())
              + " runs in one process, but the launcher started "
              + launch.launchedRanks());
    }
    return processes;
  }

  private void join() {
    if (processes.isLaunched()) {
      return;
    }
    if (!launch.hasProcessManager()) {
      throw new InputException(
          "srun started "
              + launch.launchedRanks()
              + " tasks that cannot reach each other; use srun --mpi=pmix, or --mpi=pmi2 for MPICH");
    }
    long patience = launch.silenceNanos();
    processes = MpiLauncher.requireTransport().join();
    if (processes.size() != launch.launchedRanks()) {
      throw new InputException(
          "the launcher started "
              + launch.launchedRanks()
              + " ranks, but MPI joined "
              + processes.size()
              + "; the launcher belongs to another MPI than the one loaded, which BCO_MPIRUN can name");
    }
    processes.watchForSilence(patience, this::abandon);
  }

  private void abandon(String cause) {
    try {
      console.errorOfAnyRank(cause + ", so the job ends with the best found until then");
      rescues.forEach(Runnable::run);
    } finally {
      processes.abort();
    }
  }
}
