package bco.solver;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import bco.kernel.Rng;
import bco.kernel.problem.InputException;
import bco.kernel.problem.InvalidSolutionException;
import java.util.List;

/** Harms files at random. */
public final class Damage {
  private static final List<String> SPLINTERS =
      List.of(
          "",
          " ",
          "\n",
          "\r",
          "\t",
          ",",
          ";",
          "\"",
          "#",
          "-",
          ".",
          "0",
          "1",
          "-1",
          "9999999999",
          "1e999",
          "1e-999",
          "99999999999999999999",
          "NaN",
          "\0",
          "é",
          "c",
          "p",
          "EOF",
          "[",
          "]",
          "=",
          "{",
          "}",
          "..",
          "*",
          "1,234");

  private Damage() {}

  public static byte[] of(String text, long seed) {
    Rng random = Rng.of(seed, 0);
    StringBuilder result = new StringBuilder(text);
    for (int harms = 1 + random.nextInt(3); harms > 0; harms--) {
      int from = random.nextInt(result.length() + 1);
      int to =
          Math.min(
              result.length(),
              from + (random.nextInt(8) == 0 ? random.nextInt(60) : random.nextInt(3)));
      result.replace(
          from,
          to,
          random.nextInt(6) == 0
              ? result.substring(from, to).repeat(2)
              : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    byte[] bytes = result.toString().getBytes(random.nextInt(10) == 0 ? UTF_16LE : UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  public static void assertResultOrClearError(byte[] content, Runnable reading) {
    Throwable thrown = catchThrowable(reading::run);
    if (thrown != null) {
      assertThat(thrown)
          .as(new String(content, UTF_8))
          .isInstanceOfAny(InputException.class, InvalidSolutionException.class)
          .message()
          .isNotBlank()
          .doesNotContain("Exception");
    }
  }
}
