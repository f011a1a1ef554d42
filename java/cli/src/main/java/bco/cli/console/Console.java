package bco.cli.console;

import static java.util.Objects.requireNonNull;

import bco.kernel.problem.InputException;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Words;
import bco.parallel.transport.RankFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** What a process prints. Of the processes of an MPI job, only the first is heard. */
public final class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final PrintWriter outOfEveryRank;
  private final PrintWriter errOfEveryRank;
  private final boolean isTerminal;

  public Console(PrintWriter out, PrintWriter err, boolean isFirst, boolean errorsGoToTerminal) {
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    this.out = isFirst ? out : silent;
    this.err = isFirst ? err : silent;
    outOfEveryRank = out;
    errOfEveryRank = err;
    isTerminal = isFirst && errorsGoToTerminal;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Says whether a person watches standard error. */
  public boolean isTerminal() {
    return isTerminal;
  }

  public void warn(String message) {
    err.println("bco: warning: " + Words.printable(message));
  }

  public void error(String message) {
    err.println("bco: " + Words.printable(message));
  }

  /** Returns standard output for a rank that speaks in place of the first. */
  public PrintWriter outOfAnyRank() {
    return outOfEveryRank;
  }

  public void errorOfAnyRank(String message) {
    errOfEveryRank.println("bco: " + Words.printable(message));
    errOfEveryRank.flush();
  }

  /** Sends on what was printed; a PrintWriter would otherwise hide a full disk or a closed pipe. */
  public void flush() {
    if (out.checkError()) {
      throw new UncheckedIOException("cannot write to standard output", new IOException());
    }
  }

  /** Reports a failure that is not the user's doing, on whichever rank it happened. */
  public void fail(String culprit, Throwable failure, boolean withTrace) {
    out.flush();
    errorOfAnyRank(culprit + describe(failure));
    if (withTrace) {
      failure.printStackTrace(errOfEveryRank);
    }
    errOfEveryRank.flush();
  }

  public static String describe(Throwable failure) {
    Throwable cause = failure instanceof RankFailure ? requireNonNull(failure.getCause()) : failure;
    boolean understood =
        failure instanceof RankFailure
            || failure instanceof UncheckedIOException
            || failure instanceof InvalidSolutionException
            || failure instanceof InputException;
    String advice =
        cause instanceof OutOfMemoryError
            ? "; use fewer bees or ranks, or set BCO_JAVA_OPTS=-Xmx8g for more memory"
            : "";
    return (understood ? String.valueOf(failure.getMessage()) : failure.toString()) + advice;
  }
}
