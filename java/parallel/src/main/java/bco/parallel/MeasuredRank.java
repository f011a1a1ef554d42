package bco.parallel;

import bco.kernel.colony.Budget;
import bco.parallel.measure.Host;
import bco.parallel.measure.RankReport;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Step;
import org.jspecify.annotations.Nullable;

/** Runs a role, times its waits, and writes its report. */
final class MeasuredRank implements Rank {
  private final Network network;
  private final Role role;
  private final Budget budget;
  private final Host host = Host.current();
  private final @Nullable Lifeline lifeline;
  private boolean finished;
  private long nanos;
  private long cpuNanos;

  MeasuredRank(Network network, Role role, @Nullable Lifeline lifeline) {
    this.lifeline = lifeline;
    this.network = network;
    this.role = role;
    budget = role.findings().budget();
  }

  @Override
  public void start() {
    budget.start();
    network.timer().start();
    role.findings().begin();
  }

  @Override
  public Step step() {
    if (!finished) {
      Step step = stepRole();
      finished = step == Step.DONE;
      if (!finished) {
        if (lifeline != null) {
          lifeline.tend();
        }
        return step;
      }
    }
    return lifeline == null || lifeline.close() ? Step.DONE : Step.IDLE;
  }

  private Step stepRole() {
    if (!role.isDone() && role.work()) {
      return Step.WORKED;
    }
    if (!role.isDone() || !network.allDelivered()) {
      network.timer().beginWait();
      return Step.IDLE;
    }
    network.timer().endWait();
    nanos = budget.wallNanos();
    cpuNanos = budget.cpuNanos();
    return Step.DONE;
  }

  @Override
  public RankReport report() {
    Findings findings = role.findings();
    return new RankReport(
        network.rank(),
        host,
        nanos,
        cpuNanos,
        findings.searched(),
        role.exchanges(),
        network.timer().timings(),
        network.traffic(),
        findings.improvements(),
        findings.best().solution().clone());
  }
}
