package bco.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.study.run.Build;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code bco} command. Exit status: 0 done, 2 bad usage or input, 1 any other failure. */
public final class Main {
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int SOLVED_IN_COMPETITION = 10;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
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
      status = execute(invocation);
    } catch (ParameterException e) {
      invocation.error(describe(e));
      status = BAD_INPUT;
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

  private static int execute(Invocation invocation) throws Exception {
    CommandLine commands =
        new CommandLine(new Bco())
            .addSubcommand(SolveCommand.create(invocation))
            .addSubcommand(VerifyCommand.create(invocation))
            .addSubcommand(CheckCommand.create(invocation))
            .addSubcommand(GenerateCommand.create(invocation))
            .addSubcommand(StudyCommand.create(invocation))
            .addSubcommand(new ReportCommand(invocation))
            .addSubcommand(CalibrateCommand.create(invocation))
            .addSubcommand(new DoctorCommand(invocation))
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setOut(invocation.out());
    ParseResult parsed = commands.parseArgs(invocation.args().toArray(String[]::new));
    int status = 0;
    if (!CommandLine.printHelpIfRequested(parsed)) {
      List<CommandLine> chain = parsed.asCommandLineList();
      CommandLine last = chain.get(chain.size() - 1);
      if (!(last.getCommand() instanceof Action action)) {
        throw new ParameterException(
            last, "name one of " + String.join(", ", last.getSubcommands().keySet()));
      }
      status = action.run();
    }
    invocation.flush();
    return status;
  }

  private static String describe(ParameterException e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      CommandSpec command = e.getCommandLine().getCommandSpec();
      String word = unmatched.getUnmatched().get(0);
      boolean isOption = word.startsWith("-");
      message =
          (isOption ? "unknown option " : "unexpected argument ")
              + Words.quote(word)
              + Words.suggestion(
                  word, isOption ? command.optionsMap().keySet() : command.subcommands().keySet());
    }
    return message + " (see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
  }

  @Command(
      name = "bco",
      description = "Bee Colony Optimization for HPC clusters.",
      mixinStandardHelpOptions = true,
      versionProvider = Version.class,
      scope = CommandLine.ScopeType.INHERIT,
      sortOptions = false,
      abbreviateSynopsis = true)
  private static final class Bco {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"bco " + Build.CURRENT.version() + " (" + Build.CURRENT.commit() + ")"};
    }
  }
}
