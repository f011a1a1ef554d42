package bco.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.cli.command.Arguments;
import bco.cli.command.ExitStatus;
import bco.cli.command.Help;
import bco.cli.command.Invocation;
import bco.cli.console.Console;
import bco.cli.console.Signals;
import bco.cli.launch.Launch;
import bco.cli.launch.Membership;
import bco.kernel.problem.InputException;
import bco.parallel.transport.RankFailure;
import bco.solver.Build;
import bco.solver.input.Problems;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code bco} command. Exit status: 0 done, 2 bad usage or input, 1 any other failure. */
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);

    Preloading.start();
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(List.of(args), System.getenv(), out, err));
  }

  /** Runs a command line and returns its exit status. */
  public static int run(
      List<String> args, Map<String, String> environment, PrintWriter out, PrintWriter err) {
    Launch launch = new Launch(environment);
    Console console = new Console(out, err, launch.isFirst(), launch.errorsGoToTerminal());
    Membership membership = new Membership(launch, console);
    Signals signals = new Signals(launch.launchedRanks() > 1);
    int status;
    try {
      membership.joinIfLaunched();
      Arguments arguments =
          new Arguments(
              args, new BcoCommand(), jars -> Problems.with(jars, membership.processes()));
      status = execute(new Invocation(arguments, console, launch, membership, signals));
      console.flush();
    } catch (InputException e) {
      if (membership.isScattered()) {
        console.errorOfAnyRank(String.valueOf(e.getMessage()));
      } else {
        console.error(String.valueOf(e.getMessage()));
      }
      status = ExitStatus.BAD_INPUT;
    } catch (Exception | Error e) {
      boolean namesNoRank = membership.processes().isLaunched() && !(e instanceof RankFailure);
      console.fail(
          namesNoRank ? "rank " + launch.rank() + " failed: " : "", e, launch.isDebugging());
      membership.processes().abort();
      status = ExitStatus.FAILURE;
    }
    out.flush();
    err.flush();
    membership.processes().close();
    signals.close();
    return status;
  }

  private static int execute(Invocation invocation) throws IOException, InterruptedException {
    Arguments arguments = invocation.arguments();
    if (arguments.wantsHelp()) {
      Help.printUsage(arguments, invocation.out());
    } else if (arguments.wantsVersion()) {
      invocation
          .out()
          .println("bco " + Build.CURRENT.version() + " (" + Build.CURRENT.commit() + ")");
    } else {
      return arguments.command().run(invocation);
    }
    return ExitStatus.DONE;
  }
}
