package bco.kernel.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** The user's options or files are wrong. The message is one line that names the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  /** Reports a failed file operation, as in {@code cannot read x.txt: no such file}. */
  public InputException(String action, Path file, IOException cause) {
    super("cannot " + action + " " + file + ": " + describe(cause), cause);
  }

  /** Returns an I/O failure's cause in words; the JDK often gives only the file's name. */
  public static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason.toLowerCase(Locale.ROOT);
  }
}
