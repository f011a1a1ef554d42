package bco.cli.command;

/** How bco ends, unless a signal ends it or a competition demands otherwise. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAILURE = 1;
  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
