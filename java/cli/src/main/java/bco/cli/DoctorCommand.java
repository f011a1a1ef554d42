package bco.cli;

import bco.cli.command.Command;
import bco.cli.command.Invocation;
import bco.kernel.problem.OptionHelp;
import bco.solver.input.Problems;
import java.io.IOException;
import java.util.List;

/** {@code bco doctor}. */
final class DoctorCommand implements Command {
  private static final String SBATCH_OPTION = "sbatch-option";

  @Override
  public String name() {
    return "doctor";
  }

  @Override
  public String description() {
    return "Check Java, MPI and Slurm here by using them, and say how to mend.";
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return List.of(
        new OptionHelp(
            SBATCH_OPTION,
            "OPTION",
            "Pass an option to the test job, as in --sbatch-option=--account=lab."));
  }

  @Override
  public boolean repeats(String option) {
    return option.equals(SBATCH_OPTION);
  }

  @Override
  public int run(Invocation invocation) throws IOException, InterruptedException {
    return new Doctor(invocation, invocation.arguments().all(SBATCH_OPTION)).examine();
  }
}
