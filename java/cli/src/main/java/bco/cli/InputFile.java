package bco.cli;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.study.run.LoadedInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A file named on the command line, where {@code -} is standard input. */
record InputFile(Path path) {
  boolean isStandardInput() {
    return path.toString().equals("-");
  }

  /** Says whether another process would find the same bytes under this name. */
  boolean canBeReadAgain() {
    return !isStandardInput()
        && Files.isRegularFile(path)
        && Stream.of("/dev/stdin", "/dev/fd", "/proc").noneMatch(path::startsWith);
  }

  String name() {
    return isStandardInput() ? "stdin" : path.toString();
  }

  byte[] bytes() {
    try {
      return isStandardInput() ? Source.bytesOf(name(), System.in) : Source.bytesOf(path);
    } catch (IOException e) {
      throw new InputException("read", path, e);
    }
  }

  Source decoded() {
    return LoadedInstance.decode(name(), bytes(), new Options(Map.of()));
  }
}
