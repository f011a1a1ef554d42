package bco.acceptance;

import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.AllocationMeter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AllocationUnderMpiTest {
  /** One MPI rank. */
  public static void main(String[] args) {
    try (ProcessGroup job = MpiService.find().orElseThrow().join()) {
      List<String> counts = AllocationMeter.measure(job, TransportKind.MPI);
      if (job.isRoot()) {
        counts.forEach(System.out::println);
      }
    }
  }

  @Test
  void mpiRanksAllocateNothing() throws IOException {
    AllocationMeter.assertNothingAllocated(
        Product.underMpirun(AllocationMeter.RANKS, AllocationUnderMpiTest.class, List.of())
            .out()
            .lines()
            .toList());
  }
}
