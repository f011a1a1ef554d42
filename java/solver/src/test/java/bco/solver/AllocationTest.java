package bco.solver;

import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import org.junit.jupiter.api.Test;

class AllocationTest {
  @Test
  void threadsAllocateNothing() {
    AllocationMeter.assertNothingAllocated(
        AllocationMeter.measure(ProcessGroup.ALONE, TransportKind.THREADS));
  }
}
