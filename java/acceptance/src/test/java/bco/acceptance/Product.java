package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the product in real processes, as a user does. */
final class Product {
  private Product() {}

  /** Prepares a real process; the arguments are strings, paths or lists of them. */
  static ProcessBuilder process(Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Arrays.stream(command)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .map(String::valueOf)
                .toList());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("(SLURM|SBATCH|BCO)_.*"));
    // The optimising compiler would take most of a short test's processor time.
    environment.put("BCO_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.put("OMPI_ALLOW_RUN_AS_ROOT", "1");
    environment.put("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");
    environment.put("OMPI_MCA_btl", "self,vader");
    environment.put("OMPI_MCA_pml", "ob1");
    environment.put("UCX_TLS", "self,sm");
    environment.put("XDG_CACHE_HOME", Checkout.ROOT.resolve("build/cache").toString());
    environment.put("OMPI_MCA_oob_tcp_if_include", "lo");
    return builder.directory(Checkout.ROOT.toFile());
  }

  /** Returns the command with more variables, each given as {@code NAME=value}. */
  static ProcessBuilder with(ProcessBuilder command, String... variables) {
    for (String variable : variables) {
      command
          .environment()
          .put(
              variable.substring(0, variable.indexOf('=')),
              variable.substring(variable.indexOf('=') + 1));
    }
    return command;
  }

  /** Runs a command that must succeed and print one record. */
  static JsonNode recordOf(ProcessBuilder command) {
    List<JsonNode> records = Checkout.records(InProcess.succeeding(run(command)).out());
    assertThat(records).hasSize(1);
    return records.get(0);
  }

  static Path script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(
            Files.writeString(file, "#!/bin/bash\n" + body + "\n")
                .toFile()
                .setExecutable(true, false))
        .isTrue();
    return file;
  }

  static ProcessResult run(ProcessBuilder process) {
    try {
      return ProcessResult.run(process, Duration.ofMinutes(3));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a main class of the tests on so many real MPI ranks. */
  static ProcessResult underMpirun(SiteMpi mpi, int ranks, Class<?> main, List<String> args)
      throws IOException {
    String libraries = Files.readString(Checkout.ROOT.resolve("build/mpi/library-path")).strip();
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + Checkout.ROOT.resolve("build/mpi/mpi.jar");
    // Through env, because mpirun rewrites the arguments of a program named java.
    return InProcess.succeeding(
        run(
            process(
                Checkout.words(
                    mpi == SiteMpi.MPICH
                        ? mpi.mpirun
                        : "mpirun --oversubscribe --bind-to none --mca mpi_yield_when_idle 0"),
                Checkout.words(
                    "-n "
                        + ranks
                        + " env UCX_ERROR_SIGNALS= BCO_MPICC="
                        + mpi.mpirun.replace("run", "cc")),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + Checkout.ROOT.resolve("java/jvm.options"),
                "-XX:TieredStopAtLevel=1",
                "-Djava.library.path=" + (mpi == SiteMpi.OFFICIAL ? libraries : "/none"),
                "-Dbco.root=" + Checkout.ROOT,
                "-cp",
                classPath,
                main.getName(),
                args)));
  }
}
