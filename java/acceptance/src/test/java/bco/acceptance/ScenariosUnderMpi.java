package bco.acceptance;

import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.Checkout;
import bco.solver.Scenarios;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Makes {@link Scenarios} on any transport, with one start of {@code mpirun} for them all. */
final class ScenariosUnderMpi {
  private ScenariosUnderMpi() {}

  /** Takes the file for the records, then the scenarios. */
  public static void main(String[] args) throws IOException {
    try (ProcessGroup job = MpiService.find().orElseThrow().join()) {
      String records =
          Scenarios.run(job, job.size(), TransportKind.MPI, List.of(args).subList(1, args.length));
      if (job.isRoot()) {
        Files.writeString(Path.of(args[0]), records);
      }
    }
  }

  static List<JsonNode> on(
      TransportKind transport, SiteMpi mpi, int ranks, List<String> scenarios, Path folder)
      throws IOException {
    if (transport != TransportKind.MPI) {
      return Checkout.records(Scenarios.run(ProcessGroup.ALONE, ranks, transport, scenarios));
    }
    Path file = folder.resolve("records.jsonl");
    Product.underMpirun(
        mpi,
        ranks,
        ScenariosUnderMpi.class,
        Stream.concat(Stream.of(file.toString()), scenarios.stream()).toList());
    List<JsonNode> records = Checkout.records(Files.readString(file));
    records.forEach(mpi::assertRan);
    return records;
  }
}
