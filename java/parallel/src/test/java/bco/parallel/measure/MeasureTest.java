package bco.parallel.measure;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.StopReason;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.RecruitmentCounts;
import bco.kernel.colony.StopRules;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeasureTest {
  private static Host bound(String cpus, int quota) {
    return new Host("h", "", "", cpus, Host.parseCpuList(cpus), quota);
  }

  @Test
  void countsTheCoresThatRanksHaveBetweenThem() {
    assertThat(Host.coresOf(List.of(bound("0", 99), bound("0", 99)))).isEqualTo(1);
    assertThat(Host.coresOf(List.of(bound("0-2,8", 99), bound("2-3", 99)))).isEqualTo(5);
    assertThat(Host.coresOf(List.of(bound("0-63", 4)))).isEqualTo(4);
  }

  @Test
  void aFullLogKeepsItsEndsAndItsOrder() {
    ImprovementLog log = new ImprovementLog(new Budget(StopRules.NONE, Clock.system()));
    for (int cost = 10_000; cost > 0; cost--) {
      log.log(cost, false);
    }
    List<Long> costs = log.toList().stream().map(Improvement::cost).toList();
    assertThat(costs)
        .hasSizeLessThanOrEqualTo(ImprovementLog.CAPACITY)
        .startsWith(10_000L)
        .endsWith(2L, 1L)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aReportSurvivesTheTripToRankZero() {
    Timings timings = new Timings();
    timings.record(Activity.SEND, 300, 3);
    RankReport sent =
        new RankReport(
            3,
            bound("1", 2),
            5,
            4,
            2,
            new Work(1, 2, 3, 4, new RecruitmentCounts(5, 6, 7, 8), 11, StopReason.MOVES),
            9,
            timings,
            List.of(new Traffic(2, "alarm", 3, 1, 99)),
            List.of(new Improvement(1, 2, 3, 4, 5, true)),
            new int[] {7, -8});
    RankReport received = RankReport.fromBytes(sent.toBytes());
    assertThat(received).usingRecursiveComparison().ignoringFields("timings").isEqualTo(sent);
    assertThat(received.timings().histogram(Activity.SEND).getCountAtValue(100)).isEqualTo(3);
    assertThat(received.timings().totalNanos(Activity.SEND)).isEqualTo(300);
  }
}
