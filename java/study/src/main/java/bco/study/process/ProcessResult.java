package bco.study.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that was run to its end, with what it printed. */
public record ProcessResult(int status, String out, String err) {
  private static final int TIMED_OUT = -1;
  private static final int GRACE_SECONDS = 5;
  private static final int LINES_OF_LAST_WORDS = 3;

  /** Runs a program without input, and stops it if it outlasts the patience. */
  public static ProcessResult run(ProcessBuilder command, Duration patience)
      throws IOException, InterruptedException {
    // Files, because a pipe stays open as long as any child of the program lives.
    Path out = Files.createTempFile("bco", ".out");
    Path err = Files.createTempFile("bco", ".err");
    try {
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      int status = TIMED_OUT;
      if (process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        status = process.exitValue();
      } else {
        process.destroy();
        if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
        }
      }
      return new ProcessResult(
          status,
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  public boolean succeeded() {
    return status == 0;
  }

  public boolean timedOut() {
    return status == TIMED_OUT;
  }

  /** Returns the end of what the program printed, on one line, to explain a failure. */
  public String lastWords() {
    List<String> lines =
        (err.isBlank() ? out : err)
            .lines()
            .map(String::strip)
            .filter(line -> !line.matches("[-*]*"))
            .toList();
    if (lines.isEmpty()) {
      return timedOut() ? "no answer in time" : "exit status " + status;
    }
    return String.join(
        " ", lines.subList(Math.max(0, lines.size() - LINES_OF_LAST_WORDS), lines.size()));
  }
}
