package bco.acceptance;

import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.AllocationMeter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

  @ParameterizedTest
  @EnumSource(SiteMpi.class)
  void mpiRanksAllocateNothing(SiteMpi mpi) throws IOException {
    AllocationMeter.assertNothingAllocated(
        Product.underMpirun(mpi, AllocationMeter.RANKS, AllocationUnderMpiTest.class, List.of())
            .out()
            .lines()
            .toList());
  }
}
