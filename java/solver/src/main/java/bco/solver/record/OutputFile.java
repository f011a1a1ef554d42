package bco.solver.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that is replaced whole or not at all. */
public final class OutputFile {
  /** Writes a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path path;

  public OutputFile(Path path) {
    this.path = path;
  }

  /** Fails now, and not after a long search, if the file cannot be written. */
  public void requireWritable() {
    try {
      if (Files.isDirectory(path)) {
        throw new InputException("cannot write " + path + ": it is a folder");
      }
      if (Files.exists(path) && !Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      if (!isStream()) {
        Files.delete(Files.createFile(draftOf(target())));
      }
    } catch (IOException e) {
      throw new InputException("write", path, e);
    }
  }

  public void write(Content content) {
    try {
      if (isStream()) {
        try (Writer out = Files.newBufferedWriter(path, StandardOpenOption.APPEND)) {
          content.writeTo(out);
        }
      } else {
        replace(target(), content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + path + ": " + InputException.describe(e), e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = draftOf(target);
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        // Not Channels.newWriter: in Java 17 that drops the rest of a write that a full disk cuts
        // short.
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      if (Files.exists(target)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Pipes and devices cannot be replaced, and /dev/stdout may lead to a file that is open. */
  boolean isStream() {
    return Files.exists(path)
        && (!Files.isRegularFile(path)
            || path.startsWith("/dev/stdout")
            || path.startsWith("/dev/fd"));
  }

  private Path target() throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
  }

  private static Path draftOf(Path target) {
    return target.resolveSibling(
        ".bco-"
            + Long.toHexString(System.nanoTime())
            + "-"
            + ProcessHandle.current().pid()
            + ".tmp");
  }
}
