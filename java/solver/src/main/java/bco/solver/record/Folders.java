package bco.solver.record;

import bco.kernel.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists folders. */
public final class Folders {
  private Folders() {}

  /** Returns a folder's entries with this ending in name order, or none if it does not exist. */
  public static List<Path> list(Path folder, String ending) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> nameOf(entry).endsWith(ending) && !nameOf(entry).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException("list", folder, e);
    }
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  public static void create(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException("create", folder, e);
    }
  }
}
