package bco.cli.study;

import bco.cli.command.Invocation;
import bco.kernel.problem.Words;
import bco.study.StudyFolder;
import bco.study.slurm.Slurm;

/** {@code bco study cancel}. */
final class StudyCancelCommand extends PlanCommand {
  @Override
  public String name() {
    return "cancel";
  }

  @Override
  public String description() {
    return "Cancel this study's Slurm jobs, and no others. Finished runs are kept.";
  }

  @Override
  public int run(Invocation invocation) throws InterruptedException {
    StudyFolder folder = folder(invocation);
    invocation
        .out()
        .println(
            "cancelled "
                + Words.count(new Slurm(folder).cancel(), "job")
                + " of "
                + Words.printable(folder.path().toString()));
    return 0;
  }
}
