package bco.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The {@code bco} command. Exit status: 0 done, 2 bad usage or input, 1 any other failure. */
public final class Main {
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int SOLVED_IN_COMPETITION = 10;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // No option takes a date or a connection, and picocli would load their classes.
    System.setProperty("picocli.converters.excludes", "java.(time|sql).*");
    Preloading.start();
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(List.of(args), System.getenv(), out, err));
  }

  /** Runs a command line and returns its exit status. */
  public static int run(
      List<String> args, Map<String, String> environment, PrintWriter out, PrintWriter err) {
    Invocation invocation = new Invocation(args, new Launch(environment), out, err);
    int status;
    try {
      invocation.joinIfLaunched();
      Optional<SolveCommand> plainSolve = SolveArguments.ifPlain(invocation);
      status = plainSolve.isPresent() ? plainSolve.get().run() : Commands.execute(invocation);
      invocation.flush();
    } catch (InputException e) {
      invocation.error(String.valueOf(e.getMessage()));
      status = BAD_INPUT;
    } catch (Exception | Error e) {
      invocation.fail(e);
      status = FAILURE;
    }
    invocation.close();
    return status;
  }
}
