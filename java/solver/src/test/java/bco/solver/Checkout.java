package bco.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of the checkout, and the small helpers that tests of every module share. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("bco.root"));
  public static final String LAUNCHER = ROOT.resolve("bco").toString();
  public static final String SMALL = ROOT.resolve("instances/planted100_12.txt").toString();
  public static final String HARD = ROOT.resolve("instances/planted250_100.txt").toString();

  public static final String UNSOLVED = ROOT.resolve("instances/planted60_12.txt").toString();

  public static final String CITIES = ROOT.resolve("instances/uniform1000.tsp").toString();
  private static final ObjectMapper JSON = new ObjectMapper();

  private Checkout() {}

  /** Splits options at spaces, and appends arguments that may contain spaces. */
  public static List<String> words(String options, Object... more) {
    return Stream.concat(
            Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()),
            Arrays.stream(more)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .map(String::valueOf))
        .toList();
  }

  /** Reads {@code name=value} pairs. */
  public static Map<String, String> options(String pairs) {
    return words(pairs).stream()
        .collect(
            Collectors.toMap(
                pair -> pair.replaceFirst("=.*", ""), pair -> pair.replaceFirst(".*=", "")));
  }

  public static void await(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
  }

  public static List<JsonNode> records(String lines) {
    return lines.lines().map(Checkout::parse).toList();
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not a record: " + line, e);
    }
  }
}
