package bco.acceptance;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The throwaway Slurm of {@code slurm/test-cluster}. */
final class TestCluster implements AutoCloseable {
  private static final Path SCRIPT = Checkout.ROOT.resolve("slurm/test-cluster");

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  TestCluster(Path folder, String... settings) throws IOException {
    this.folder = folder;
    ProcessBuilder start = Product.with(Product.process(SCRIPT, "start", folder), settings);
    InProcess.succeeding(Product.run(start));
    for (String line : Files.readAllLines(folder.resolve("env"))) {
      environment.put(
          line.substring("export ".length(), line.indexOf('=')),
          line.substring(line.indexOf('=') + 1));
    }
  }

  ProcessBuilder process(Object... command) {
    ProcessBuilder process = Product.process(command);
    process.environment().putAll(environment);
    return process;
  }

  /**
   * Returns for {@code --export} the names of what only this cluster needs, which leaves out all
   * else.
   */
  String variablesOfTheTests() {
    return process("true").environment().keySet().stream()
        .filter(name -> name.matches("SLURM_CONF|(OMPI|BCO)_.*"))
        .collect(Collectors.joining(","));
  }

  ProcessResult run(Object... command) {
    return Product.run(process(command));
  }

  /**
   * Submits a job and waits for it, without the long pauses of {@code sbatch --wait}. Returns its
   * id.
   */
  String runJob(Object... arguments) {
    String id =
        InProcess.succeeding(
                run(
                    "sbatch",
                    "--parsable",
                    List.of(arguments).stream()
                        .flatMap(
                            part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                        .toList()))
            .out()
            .strip();
    Checkout.await("job " + id, () -> !queue().contains(id));
    return id;
  }

  void awaitEmptyQueue() {
    Checkout.await("the queue to empty", () -> queue().isEmpty());
  }

  /** Returns the ids of the jobs in the queue; those of an array's tasks are the array's. */
  List<String> queue() {
    return InProcess.succeeding(run("squeue", "--noheader", "--format=%F")).out().lines().toList();
  }

  @Override
  public void close() {
    InProcess.succeeding(Product.run(Product.process(SCRIPT, "stop", folder)));
  }
}
