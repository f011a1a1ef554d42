package bco.problems.pcmax.construct;

/** How BCOc judges a partial schedule (§8.3.3). */
public enum Evaluation {
  MIN_EV1,
  MAX_EV1,
  MIN_EV2,
  MAX_EV2;

  /** Returns the evaluation with the kernel's sign, lower being better. */
  double of(long partialMakespan, long unplacedLength) {
    double value = (double) partialMakespan;
    if (this == MIN_EV2 || this == MAX_EV2) {
      // Only tasks of length zero can leave nothing to divide by.
      value /= (double) Math.max(1, unplacedLength);
    }
    return this == MIN_EV1 || this == MIN_EV2 ? value : -value;
  }
}
