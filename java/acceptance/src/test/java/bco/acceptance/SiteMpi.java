package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.Checkout;
import com.fasterxml.jackson.databind.JsonNode;

/** The MPIs that a site may have, and how bco must reach each. */
enum SiteMpi {
  OFFICIAL("mpirun", "Open MPI v4", "official"),
  BRIDGED("mpirun", "Open MPI v4", "bridge"),
  MPICH("mpirun.mpich", "MPICH 4", "bridge");

  final String mpirun;
  final String library;
  final String binding;

  SiteMpi(String mpirun, String library, String binding) {
    this.mpirun = mpirun;
    this.library = library;
    this.binding = binding;
  }

  /** Makes this the MPI of a command that goes through the launcher script. */
  ProcessBuilder chosenFor(ProcessBuilder command) {
    // Another MPI would have the checkout rebuilt under the other tests.
    command.environment().put("BCO_READY", Checkout.ROOT.toString());
    command.environment().put("BCO_MPIRUN", mpirun);
    if (this == BRIDGED) {
      command.environment().put("BCO_MPI_JAR", "none");
    }
    return command;
  }

  void assertRan(JsonNode record) {
    assertThat(record.at("/provenance/mpi").asText()).startsWith(library);
    assertThat(record.at("/provenance/mpi_binding").asText()).isEqualTo(binding);
  }
}
