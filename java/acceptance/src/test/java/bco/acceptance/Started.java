package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.kernel.problem.Source;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** A real process under way, in a process group of its own as a shell would put it. */
final class Started implements AutoCloseable {
  private final Process process;
  private final Path out;
  private final Path err;
  private final Set<ProcessHandle> family = new HashSet<>();

  Started(Path folder, ProcessBuilder command) throws IOException {
    out = Files.createTempFile(folder, "out", "");
    err = Files.createTempFile(folder, "err", "");
    // A test run in the background inherits an ignored SIGINT.
    command.command(Checkout.words("setsid env --default-signal=INT", command.command().toArray()));
    process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  void await(String what, BooleanSupplier condition) {
    Checkout.await(
        what,
        () -> {
          assertThat(process.isAlive())
              .as(() -> "alive while waiting for " + what + ": " + Source.of(err).text())
              .isTrue();
          return condition.getAsBoolean();
        });
    process.descendants().forEach(family::add);
  }

  /**
   * Waits for a second of processor time, which unlike a sleep means the same on a busy machine.
   */
  void awaitSomeWork() {
    LongSupplier millis =
        () ->
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .mapToLong(
                    each -> each.info().totalCpuDuration().map(Duration::toMillis).orElse(0L))
                .sum();
    long before = millis.getAsLong();
    await("some work", () -> millis.getAsLong() > before + 1000);
  }

  /**
   * Waits until so many processes have each had several times the processor time that starting
   * takes.
   */
  void awaitSearchOf(int ranks) {
    await(
        "the search",
        () ->
            process
                    .descendants()
                    .filter(
                        each ->
                            each.info().totalCpuDuration().map(Duration::toSeconds).orElse(0L) >= 3)
                    .count()
                >= ranks);
  }

  void pressCtrlC() {
    signal("INT", -process.pid());
  }

  void signal(String name) {
    signal(name, process.pid());
  }

  void signalRank(String name, int rank) {
    signal(
        name,
        family.stream()
            .filter(
                child ->
                    child.isAlive()
                        && Source.of(Path.of("/proc/" + child.pid() + "/environ"))
                            .text()
                            .matches("(?s)(.*\0)?(OMPI_COMM_WORLD|PMI)_RANK=" + rank + "\0.*"))
            .findFirst()
            .orElseThrow()
            .pid());
  }

  /** Waits until the process, and all that it had started, have ended. */
  ProcessResult finish() throws InterruptedException {
    Checkout.await("the process to end", () -> !process.isAlive());
    // A dead process that nobody has reaped has no command.
    Checkout.await(
        "its children to end",
        () -> family.stream().allMatch(child -> child.info().command().isEmpty()));
    return new ProcessResult(process.waitFor(), Source.of(out).text(), Source.of(err).text());
  }

  @Override
  public void close() {
    process.descendants().forEach(family::add);
    process.destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  private static void signal(String name, long id) {
    InProcess.succeeding(
        Product.run(Product.process("bash", "-c", "kill -s " + name + " -- " + id)));
  }
}
