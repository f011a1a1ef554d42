package bco.parallel.simulation;

/**
 * What things cost in virtual time. A message takes its sender and its receiver the overhead and
 * half its transfer time each, and spends the latency between them. Links do not contend.
 *
 * @param bytesPerNano the bandwidth, which is the same number in GB/s
 * @param measured whether work costs the processor time that it takes, and not so much a move
 */
public record CostModel(
    double moveNanos,
    double latencyNanos,
    double overheadNanos,
    double bytesPerNano,
    boolean measured) {
  public CostModel(
      double moveNanos, double latencyNanos, double overheadNanos, double bytesPerNano) {
    this(moveNanos, latencyNanos, overheadNanos, bytesPerNano, false);
  }

  double handlingNanos(int bytes) {
    return overheadNanos + bytes / bytesPerNano / 2;
  }
}
