package bco.parallel.simulation;

/**
 * What things cost in virtual time. A message takes its sender and its receiver the overhead and
 * half its transfer time each, and spends the latency between them. Links do not contend.
 *
 * @param bytesPerNano the bandwidth, which is the same number in GB/s
 */
public record CostModel(
    double moveNanos, double latencyNanos, double overheadNanos, double bytesPerNano) {
  double handlingNanos(int bytes) {
    return overheadNanos + bytes / bytesPerNano / 2;
  }
}
