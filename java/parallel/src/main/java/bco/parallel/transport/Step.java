package bco.parallel.transport;

/** What came of giving a rank a turn. */
public enum Step {
  WORKED,
  /** Nothing can be done until a message arrives or a channel frees. */
  IDLE,
  DONE
}
