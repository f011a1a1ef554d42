package bco.cli;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.study.run.Build;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The tree of commands, with their help and their errors of usage. */
final class Commands {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "verify",
          "check",
          "generate",
          "study",
          "report",
          "calibrate",
          "doctor",
          "describe");

  private Commands() {}

  static int execute(Invocation invocation) throws IOException, InterruptedException {
    try {
      return parseAndRun(invocation);
    } catch (ParameterException e) {
      throw new InputException(describe(e));
    }
  }

  private static int parseAndRun(Invocation invocation) throws IOException, InterruptedException {
    CommandLine commands = build(invocation, invocation.args().stream().findFirst().orElse(""));
    ParseResult parsed = commands.parseArgs(invocation.args().toArray(String[]::new));
    int status = 0;
    if (!CommandLine.printHelpIfRequested(parsed)) {
      List<CommandLine> chain = parsed.asCommandLineList();
      CommandLine last = chain.get(chain.size() - 1);
      if (!(last.getCommand() instanceof Action action)) {
        throw new ParameterException(
            last, "name one of " + String.join(", ", last.getHelp().subcommands().keySet()));
      }
      status = action.run();
    }
    return status;
  }

  /** Builds the one subcommand that is named, which saves start-up time, or else all. */
  static CommandLine build(Invocation invocation, String wanted) {
    CommandLine commands = new CommandLine(new Bco());
    for (String name : COMMANDS.contains(wanted) ? List.of(wanted) : COMMANDS) {
      commands.addSubcommand(
          switch (name) {
            case "solve" -> SolveArguments.create(invocation);
            case "verify" -> VerifyCommand.create(invocation);
            case "check" -> CheckCommand.create(invocation);
            case "generate" -> GenerateCommand.create(invocation);
            case "study" -> StudyCommand.create(invocation);
            case "report" -> new ReportCommand(invocation);
            case "calibrate" -> CalibrateCommand.create(invocation);
            case "doctor" -> new DoctorCommand(invocation);
            default -> new DescribeCommand(invocation);
          });
    }
    return commands.setExpandAtFiles(false).setUsageHelpWidth(100).setOut(invocation.out());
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
