package bco.parallel.measure;

/** What a rank spends time on. */
public enum Activity {
  ITERATION,
  SEND,
  RECEIVE,
  WAIT
}
