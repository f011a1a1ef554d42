package bco.report.data;

/** A number that each run has, with the record's field for it. */
public enum Measure {
  SECONDS("seconds"),
  CPU_SECONDS("cpu_seconds"),
  SECONDS_TO_BEST("seconds_to_best"),
  CPU_SECONDS_TO_BEST("cpu_seconds_to_best"),
  ITERATIONS("iterations"),
  ITERATION_OF_BEST("iteration_of_best"),
  MOVES("moves"),
  MESSAGES("messages"),
  MESSAGE_BYTES("message_bytes");

  final String field;

  Measure(String field) {
    this.field = field;
  }
}
