package bco.acceptance;

import bco.study.process.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The throwaway Slurm of {@code slurm/test-cluster}. */
final class TestCluster implements AutoCloseable {
  private static final Path SCRIPT = Product.ROOT.resolve("slurm/test-cluster");

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  TestCluster(Path folder) throws IOException {
    this.folder = folder;
    Product.succeeding(Product.run(Product.process(SCRIPT, "start", folder)));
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

  Finished run(Object... command) {
    return Product.run(process(command));
  }

  @Override
  public void close() {
    Product.succeeding(Product.run(Product.process(SCRIPT, "stop", folder)));
  }
}
