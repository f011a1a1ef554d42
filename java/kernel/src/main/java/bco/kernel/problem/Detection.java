package bco.kernel.problem;

/**
 * A problem's claim on a file. A file goes to the one problem that it fits. If it fits none, it
 * goes to the first that it resembles, whose reader can then say what is wrong with it.
 */
public record Detection(String format, boolean fits) {
  /** Claims a file that is clearly in this format. */
  public static Detection fits(String format) {
    return new Detection(format, true);
  }

  /** Claims a file only if it fits no problem. */
  public static Detection resembles(String format) {
    return new Detection(format, false);
  }
}
