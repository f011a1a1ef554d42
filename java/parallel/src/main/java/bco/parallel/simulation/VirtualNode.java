package bco.parallel.simulation;

import bco.kernel.colony.Clock;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Step;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;

/** A simulated processor: its clock, and the moments at which it has reason to wake. */
final class VirtualNode implements Clock {
  static final double NEVER = Double.POSITIVE_INFINITY;

  final int rank;
  final CostModel model;
  double dueAt = NEVER;
  private final DoubleSupplier delayNanos;
  private final Agenda agenda;
  private final PriorityQueue<Double> events = new PriorityQueue<>();
  private double now;
  private double busy;
  private boolean done;

  VirtualNode(int rank, CostModel model, DoubleSupplier delayNanos, Agenda agenda) {
    this.delayNanos = delayNanos;
    this.rank = rank;
    this.model = model;
    this.agenda = agenda;
  }

  Step takeTurn(Rank own) {
    now = Math.max(now, dueAt);
    dueAt = NEVER;
    while (!events.isEmpty() && events.element() <= now) {
      events.remove();
    }
    Step step = own.step();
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
    return now + model.latencyNanos() + delayNanos.getAsDouble();
  }

  void work(double nanos) {
    now += nanos;
    busy += nanos;
  }

  @Override
  public void charge(int moves) {
    work(moves * model.moveNanos());
  }

  @Override
  public long wallNanos() {
    return (long) now;
  }

  @Override
  public long cpuNanos() {
    return (long) busy;
  }
}
