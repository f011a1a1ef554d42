package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.Main;
import bco.study.process.Finished;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the product as a user does. */
final class Product {
  static final Path ROOT = Path.of(System.getProperty("bco.root"));
  static final String LAUNCHER = ROOT.resolve("bco").toString();
  static final String SMALL = ROOT.resolve("instances/planted100_12.txt").toString();
  static final String HARD = ROOT.resolve("instances/planted250_100.txt").toString();

  static final String UNSOLVED = ROOT.resolve("instances/planted60_12.txt").toString();

  static final String CITIES = ROOT.resolve("instances/uniform1000.tsp").toString();
  private static final ObjectMapper JSON = new ObjectMapper();

  private Product() {}

  /** Splits options at spaces, and appends arguments that may contain spaces. */
  static List<String> words(String options, Object... more) {
    return Stream.concat(
            Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()),
            Arrays.stream(more).map(String::valueOf))
        .toList();
  }

  /** Reads {@code name=value} pairs. */
  static Map<String, String> options(String pairs) {
    return words(pairs).stream()
        .collect(
            Collectors.toMap(
                pair -> pair.replaceFirst("=.*", ""), pair -> pair.replaceFirst(".*=", "")));
  }

  /** Runs a command in this JVM, which is quick and will do for all but MPI and signals. */
  static Finished bco(String options, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(words(options, more), Map.of(), new PrintWriter(out), new PrintWriter(err));
    return new Finished(status, out.toString(), err.toString());
  }

  static JsonNode solve(String options, Object... more) {
    return records(succeeding(bco("solve --json " + options, more)).out()).get(0);
  }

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
    environment.put("OMPI_MCA_oob_tcp_if_include", "lo");
    return builder.directory(ROOT.toFile());
  }

  static void await(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
  }

  static Finished run(ProcessBuilder process) {
    try {
      return Finished.run(process, Duration.ofMinutes(3));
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

  static Finished succeeding(Finished finished) {
    assertThat(finished.status()).as("%s", finished).isZero();
    return finished;
  }

  /** Runs a main class of the tests on so many real MPI ranks. */
  static Finished underMpirun(int ranks, Class<?> main, List<String> args) throws IOException {
    String libraries = Files.readString(ROOT.resolve("build/mpi/library-path")).strip();
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + ROOT.resolve("build/mpi/mpi.jar");
    // Through env, because mpirun rewrites the arguments of a program named java.
    return succeeding(
        run(
            process(
                words(
                    "mpirun --oversubscribe --bind-to none --mca mpi_yield_when_idle 0 -n "
                        + ranks
                        + " env"),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + ROOT.resolve("java/jvm.options"),
                "-XX:TieredStopAtLevel=1",
                "-Djava.library.path=" + libraries,
                "-Dbco.root=" + ROOT,
                "-cp",
                classPath,
                main.getName(),
                args)));
  }

  static List<JsonNode> records(String lines) {
    return lines.lines().map(Product::parse).toList();
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not a record: " + line, e);
    }
  }
}
