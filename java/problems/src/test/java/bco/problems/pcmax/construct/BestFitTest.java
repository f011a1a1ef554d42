package bco.problems.pcmax.construct;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BestFitTest {
  @Property(seed = "1", tries = 3000)
  void placesAsTheScanOfFigureA1Does(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Workload workload = Fixtures.randomWorkload(random, 80, 30);
    long capacity =
        workload.total / workload.machines
            + random.nextLong(1 + (workload.longest >> random.nextInt(6)));
    BestFit fast = new BestFit(workload);
    BestFit spare = new BestFit(workload);
    fast.clear(capacity);
    long[] loads = new long[workload.machines];
    int machine = 0;
    for (int task = 0; task < workload.tasks(); task++) {
      long length = workload.lengths[task];
      long leastGap = Long.MAX_VALUE;
      for (int other = 0; task > 0 && other < loads.length; other++) {
        long gap = capacity - loads[other] - length;
        if (gap > 0 && gap < leastGap) {
          leastGap = gap;
          machine = other;
        }
      }
      assertThat(fast.place(length)).isEqualTo(capacity - loads[machine]);
      loads[machine] += length;
      if (random.nextInt(5) == 0) {
        spare.copyFrom(fast);
        BestFit original = fast;
        fast = spare;
        spare = original;
      }
    }
    assertThat(fast.makespan()).isEqualTo(Arrays.stream(loads).max().orElseThrow());
  }
}
