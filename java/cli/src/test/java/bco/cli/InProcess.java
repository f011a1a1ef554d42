package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.Checkout;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;

/** Runs commands in this JVM. */
public final class InProcess {
  private InProcess() {}

  /** Runs a command in this JVM, which is quick and will do for all but MPI and signals. */
  public static ProcessResult bco(String options, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Checkout.words(options, more), Map.of(), new PrintWriter(out), new PrintWriter(err));
    return new ProcessResult(status, out.toString(), err.toString());
  }

  public static JsonNode solve(String options, Object... more) {
    return Checkout.records(succeeding(bco("solve --json " + options, more)).out()).get(0);
  }

  public static ProcessResult succeeding(ProcessResult finished) {
    assertThat(finished.status()).as("%s", finished).isZero();
    return finished;
  }

  public static ProcessResult study(StudyFixture study, String verb) {
    return bco("study " + verb, study.plan(), "--out", study.out());
  }
}
