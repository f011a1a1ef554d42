package bco.parallel.simulation;

import bco.kernel.colony.Clock;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Step;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A simulated processor: its clock, and the moments at which it has reason to wake. */
final class VirtualNode implements Clock {
  static final double NEVER = Double.POSITIVE_INFINITY;

  final int rank;
  final CostModel model;
  double dueAt = NEVER;
  private final DoubleSupplier delayNanos;
  private final Agenda agenda;
  private final PriorityQueue<Double> events = new PriorityQueue<>();
  private final @Nullable WorkMeter meter;
  private boolean stepping;
  private double now;
  private double busy;
  private boolean done;

  VirtualNode(int rank, CostModel model, DoubleSupplier delayNanos, Agenda agenda) {
    this.delayNanos = delayNanos;
    this.rank = rank;
    this.model = model;
    this.agenda = agenda;
    meter = model.measured() ? new WorkMeter() : null;
  }

  Step takeTurn(Rank own) {
    now = Math.max(now, dueAt);
    dueAt = NEVER;
    while (!events.isEmpty() && events.element() <= now) {
      events.remove();
    }
    if (meter != null) {
      meter.restart();
    }
    stepping = true;
    Step step = own.step();
    catchUp();
    stepping = false;
    done = step == Step.DONE;
    if (step == Step.WORKED) {
      agenda.schedule(this, now);
    } else if (!done && !events.isEmpty()) {
      agenda.schedule(this, Math.max(now, events.element()));
    }
    return step;
  }

  /** Notes that a message arrives, or a channel frees, at this time. */
  void expect(double time) {
    if (!done) {
      events.add(time);
      agenda.schedule(this, Math.max(now, time));
    }
  }

  double now() {
    return now;
  }

  /** Returns when something that this node sends now will arrive. */
  double nextArrival() {
    catchUp();
    return now + model.latencyNanos() + delayNanos.getAsDouble();
  }

  void work(double nanos) {
    now += nanos;
    busy += nanos;
  }

  @Override
  public void charge(int moves) {
    if (meter == null) {
      work(moves * model.moveNanos());
    }
  }

  @Override
  public long wallNanos() {
    catchUp();
    return (long) now;
  }

  @Override
  public long cpuNanos() {
    catchUp();
    return (long) busy;
  }

  /** With measured costs, charges what this node's step has taken so far. */
  private void catchUp() {
    if (meter != null && stepping) {
      work(meter.lap());
    }
  }
}
