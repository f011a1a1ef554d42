package bco.kernel.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The user's options or files are wrong. The message is one line that names the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String option;
  private final boolean inapplicable;

  /** Reports a mistake in the user's own terms. */
  public InputException(String message) {
    this(message, "", false);
  }

  private InputException(String message, String option, boolean inapplicable) {
    super(message);
    this.option = option;
    this.inapplicable = inapplicable;
  }

  /** Reports a failed file operation, as in {@code cannot read x.txt: no such file}. */
  public InputException(String action, Path file, IOException cause) {
    super("cannot " + action + " " + file + ": " + describe(cause), cause);
    option = "";
    inapplicable = false;
  }

  /** Blames an option, as in {@code --bees must be even}. A plan then names that option's line. */
  public static InputException ofOption(String option, String complaint) {
    return new InputException("--" + option + " " + complaint, option, false);
  }

  /** Blames an option that may be right in itself, but does not go with the run's others. */
  public static InputException ofInapplicableOption(String option, String complaint) {
    return new InputException("--" + option + " " + complaint, option, true);
  }

  /** Returns the name of the option that is at fault, if one is. */
  public Optional<String> option() {
    return option.isEmpty() ? Optional.empty() : Optional.of(option);
  }

  /** Says whether that option only fails to go with the others. */
  public boolean isInapplicable() {
    return inapplicable;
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
