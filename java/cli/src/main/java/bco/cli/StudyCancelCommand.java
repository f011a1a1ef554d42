package bco.cli;

import bco.kernel.problem.Words;
import bco.study.StudyFolder;
import bco.study.slurm.Slurm;
import picocli.CommandLine.Command;

/** {@code bco study cancel}. */
@Command(
    name = "cancel",
    description = "Cancel this study's Slurm jobs, and no others. Finished runs are kept.")
final class StudyCancelCommand extends StudyCommand {
  StudyCancelCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  public int run() throws InterruptedException {
    StudyFolder folder = folder();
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
