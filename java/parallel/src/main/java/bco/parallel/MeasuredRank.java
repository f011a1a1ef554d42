package bco.parallel;

import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.parallel.measure.Activity;
import bco.parallel.measure.CoreWatch;
import bco.parallel.measure.Host;
import bco.parallel.measure.RankReport;
import bco.parallel.message.Network;
import bco.parallel.strategy.RankState;
import bco.parallel.strategy.Role;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Step;
import org.jspecify.annotations.Nullable;

/** Runs a role, times its waits, and writes its report. */
final class MeasuredRank implements Rank {
  private final Network network;
  private final Role role;
  private final Budget budget;
  private final Host host = Host.current();
  private final @Nullable BestRelay relay;
  private final @Nullable CoreWatch core;
  private boolean finished;
  private long nanos;
  private long cpuNanos;

  MeasuredRank(Network network, Role role, @Nullable BestRelay relay) {
    this.relay = relay;
    this.network = network;
    this.role = role;
    budget = role.state().budget();
    core = network.clock().equals(Clock.system()) ? new CoreWatch(network.ranksInProcess()) : null;
  }

  @Override
  public void start() {
    budget.start();
    network.timer().start();
    role.state().begin();
  }

  @Override
  public Step step() {
    if (!finished) {
      Step step = stepRole();
      finished = step == Step.DONE;
      if (!finished) {
        if (relay != null) {
          relay.tend();
        }
        return step;
      }
    }
    return relay == null || relay.close() ? Step.DONE : Step.IDLE;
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
    RankState state = role.state();
    return new RankReport(
        network.rank(),
        host,
        nanos,
        cpuNanos,
        core == null
            ? 0
            : core.lostNanos(nanos - network.timer().timings().totalNanos(Activity.WAIT)),
        state.searched(),
        role.exchanges(),
        network.timer().timings(),
        network.traffic(),
        state.improvements(),
        state.best().solution().clone());
  }
}
