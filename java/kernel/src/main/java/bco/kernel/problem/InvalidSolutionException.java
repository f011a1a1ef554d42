package bco.kernel.problem;

/** A solution failed the independent check. */
public final class InvalidSolutionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes what is wrong with the solution. */
  public InvalidSolutionException(String message) {
    super(message);
  }
}
