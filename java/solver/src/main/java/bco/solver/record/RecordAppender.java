package bco.solver.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;

/** The one writer of a new record file. Each record reaches the system in one write, at once. */
public final class RecordAppender implements AutoCloseable {
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Path file;
  private final FileChannel channel;
  private long lastSync = System.nanoTime();

  /**
   * Creates {@code NAME.jsonl}, or {@code NAME.2.jsonl} and so on if earlier attempts left theirs.
   */
  public RecordAppender(Path folder, String name) {
    Path free = folder.resolve(name + ".jsonl");
    for (int attempt = 2; Files.exists(free); attempt++) {
      free = folder.resolve(name + "." + attempt + ".jsonl");
    }
    file = free;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw failure(free, e);
    }
  }

  public void append(String line) {
    try {
      for (ByteBuffer bytes = ByteBuffer.wrap(line.getBytes(UTF_8)); bytes.hasRemaining(); ) {
        channel.write(bytes);
      }
      if (System.nanoTime() - lastSync > SYNC_NANOS) {
        channel.force(false);
        lastSync = System.nanoTime();
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  @Override
  public void close() {
    try (channel) {
      channel.force(false);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static UncheckedIOException failure(Path file, IOException cause) {
    return new UncheckedIOException(
        "cannot write " + file + ": " + InputException.describe(cause), cause);
  }
}
