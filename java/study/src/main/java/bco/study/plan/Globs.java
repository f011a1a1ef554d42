package bco.study.plan;

import bco.kernel.problem.InputException;
import bco.solver.record.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the files that a plan's path or glob names. */
final class Globs {
  private Globs() {}

  /**
   * Returns the matching files in name order, written as the pattern is: relative to the base or
   * not.
   */
  static List<String> expand(Path base, String pattern, String place) {
    try {
      if (Files.exists(base.resolve(pattern))) {
        return List.of(pattern);
      }
      Matcher wildcard = Pattern.compile("[*?\\[{]").matcher(pattern);
      List<String> matches =
          wildcard.find()
              ? search(base, pattern, pattern.lastIndexOf('/', wildcard.start()) + 1)
              : List.of();
      if (matches.isEmpty()) {
        throw new InputException(
            place
                + ": no file matches "
                + pattern
                + " (paths are relative to the plan's folder, "
                + base
                + ")");
      }
      return matches;
    } catch (IOException | UncheckedIOException | InvalidPathException | PatternSyntaxException e) {
      throw new InputException(place + ": cannot search for " + pattern + ": " + e.getMessage());
    }
  }

  private static List<String> search(Path base, String pattern, int fixedLength)
      throws IOException {
    String fixed = pattern.substring(0, fixedLength);
    String glob = pattern.substring(fixedLength);
    if (!Files.isDirectory(base.resolve(fixed))) {
      return List.of();
    }
    Path start = base.resolve(fixed).toRealPath();
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    try (Stream<Path> files =
        Files.walk(start, glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !Folders.nameOf(file).startsWith("."))
          .map(start::relativize)
          .filter(matcher::matches)
          .map(file -> fixed + file)
          .sorted()
          .toList();
    }
  }
}
