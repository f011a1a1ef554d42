package bco.study;

/**
 * A job, or one task of an array, that Slurm still lists.
 *
 * @param id as {@code scancel} takes it
 * @param cluster "" for the local one
 */
public record QueuedJob(String id, String cluster, String state, String reason) {
  public boolean isPending() {
    return state.equals("PENDING");
  }

  /** Says whether the job is over, but may still have processes that write. */
  public boolean isEnding() {
    return state.equals("COMPLETING");
  }

  /** Returns the id of the whole array. */
  public String arrayId() {
    return id.replaceFirst("_.*", "");
  }
}
