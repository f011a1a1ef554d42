package bco.parallel.message;

/** What a message says. */
public enum MessageKind {
  /** A rank's best cost and lower bound. Without a solution, it has nothing better to offer. */
  BEST,
  /** A worker wants the blackboard's solution, if that beats the message's cost. */
  ASK,
  /** Some rank reached the goal. */
  GOAL,
  /** The sender, and all ranks from it back to the start of the ring, have stopped searching. */
  STOPPED,
  /** The last message on a channel. */
  END,
  /** Some rank was cancelled, so all should stop. */
  CANCEL,
  /** What a bee of some rank has to tell. */
  DANCE
}
