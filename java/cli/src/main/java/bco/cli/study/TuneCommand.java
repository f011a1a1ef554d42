package bco.cli.study;

import bco.cli.command.Arguments;
import bco.cli.command.ExitStatus;
import bco.cli.command.Invocation;
import bco.cli.launch.Programs;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.report.chapter.Phrases;
import bco.report.tuning.Race;
import bco.solver.input.Problems;
import bco.solver.record.OutputFile;
import bco.study.CellRuns;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyFolder;
import bco.study.StudyLock;
import bco.study.StudyStatus;
import bco.study.plan.Plan;
import bco.study.plan.PlanWriter;
import bco.study.slurm.Slurm;
import bco.study.slurm.Submission;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** {@code bco tune}. */
public final class TuneCommand extends PlanCommand {
  private static final String RECORDED = "recorded";

  @Override
  public String name() {
    return "tune";
  }

  @Override
  public String description() {
    return "Race a plan's configurations, and write the best as DIR/best.toml.";
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return List.of(
        new OptionHelp(
            OUT.name(), OUT.label(), "The folder for its records (default: studies/NAME-tuning)."),
        new OptionHelp(
            "budget", "RUNS", "Make at most so many runs (default: a fifth of a large grid's)."),
        new OptionHelp(
            "jobs", "N", "Make up to N runs at once, as far as there are cores (default 1)."),
        new OptionHelp(
            "submit",
            Arguments.FLAG,
            "Make the runs through Slurm. A job after each round submits the next."),
        new OptionHelp(
            RECORDED,
            "BYTES",
            "For those jobs: give up if the records are no larger than this, as when every run failed."));
  }

  @Override
  @SuppressWarnings("try") // The lock works by being held.
  public int run(Invocation invocation) throws IOException, InterruptedException {
    requireNoLauncher(invocation);
    Options options = invocation.arguments().options();
    int jobs = options.integer("jobs", 1, Integer.MAX_VALUE, 1);
    Plan plan = Plan.read(invocation.file(0).path());
    plan.warnings().forEach(invocation::warn);
    Path out = outOf(invocation);
    StudyFolder folder =
        StudyFolder.of(
            plan,
            out != null ? out : Path.of("studies", StudyFolder.safeName(plan.name()) + "-tuning"));
    if (Files.exists(folder.manifest())) {
      throw new InputException(folder.path() + " holds a study; give the race an --out of its own");
    }
    Race race =
        new Race(plan, folder, options.number("budget", 1, Long.MAX_VALUE, 0), invocation::warn);
    try (StudyLock lock = StudyLock.forCommand(folder)) {
      if (options
          .number(RECORDED, 0, Long.MAX_VALUE)
          .equals(OptionalLong.of(folder.bytesOfRecords()))) {
        invocation.error(
            "the last round recorded no run; its logs are in " + folder.path().resolve("jobs"));
        return ExitStatus.FAILURE;
      }
      Race.Stage stage = race.next();
      for (; stage instanceof Race.Round round; stage = race.next()) {
        Study study = round.study();
        Slurm slurm = new Slurm(folder);
        Map<String, QueuedJob> queued =
            options.has("submit")
                ? slurm.settledJobs()
                : jobsIfKnown(invocation, study, true)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "runs may still be in Slurm's queue; try again when it answers"));
        StudyStatus status = new StudyStatus(study, Optional.of(queued), invocation::warn);
        List<CellRuns> missing = study.without(status.taken());
        invocation
            .err()
            .println(
                round.description()
                    + "; "
                    + Words.count(CellRuns.count(missing), "run")
                    + " to do");
        if (status.running() + status.queued() > 0) {
          invocation
              .out()
              .println("Slurm still has runs of this round, and goes on with the race by itself");
          return 0;
        }
        if (options.has("submit")) {
          new Submission(
                  study, missing, slurm, Programs.bco(), nextRound(race, folder), invocation::warn)
              .submit(queued, invocation.out()::println);
          invocation
              .out()
              .println(
                  "The winner will be in "
                      + Words.printable(folder.path().resolve("best.toml").toString()));
          return 0;
        }
        if (!new LocalRun(invocation, study, missing, jobs).toEnd()) {
          invocation.error(
              invocation.signals().watch().isRequested()
                  ? "interrupted; the same command goes on from here"
                  : "some runs failed, so the race cannot go on");
          return ExitStatus.FAILURE;
        }
      }
      announce(invocation.out(), race, (Race.Finish) stage, folder);
    }
    return 0;
  }

  private static Submission.LastJob nextRound(Race race, StudyFolder folder) {
    return new Submission.LastJob(
        "the next round",
        List.of(
            "tune",
            race.plan().file().toAbsolutePath().toString(),
            "--out=" + folder.path(),
            "--submit",
            "--budget=" + race.budget(),
            "--" + RECORDED + "=" + folder.bytesOfRecords()));
  }

  private static void announce(PrintWriter out, Race race, Race.Finish finish, StudyFolder folder) {
    List<String> lines =
        List.of(
            "The winner of "
                + race.entrants()
                + " configurations, after "
                + finish.runs()
                + " runs where the whole grid has "
                + race.gridRuns()
                + ":",
            "  " + finish.winner().describe(),
            finish
                .againstDefaults()
                .map(
                    comparison ->
                        "On fresh seeds against the defaults ("
                            + finish.defaults().describe()
                            + "): "
                            + Words.printable(Phrases.inFull(comparison)))
                .orElse("Those are the defaults."));
    Path best = folder.path().resolve("best.toml");
    new OutputFile(best)
        .write(
            file ->
                file.write(
                    lines.stream().map(line -> "# " + line + "\n").collect(Collectors.joining())
                        + PlanWriter.of(
                            race.plan(),
                            race.plan().name() + "-best",
                            finish.winner().options(),
                            folder.path())));
    lines.forEach(out::println);
    out.println("Plan: " + Words.printable(best.toString()));
  }
}
