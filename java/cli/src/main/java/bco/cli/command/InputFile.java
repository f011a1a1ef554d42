package bco.cli.command;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.solver.input.LoadedInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A file named on the command line, where {@code -} is standard input. */
public record InputFile(Path path) {
  boolean isStandardInput() {
    return path.toString().equals("-");
  }

  /** Says whether another process would find the same bytes under this name. */
  public boolean canBeReadAgain() {
    return !isStandardInput()
        && Files.isRegularFile(path)
        && Stream.of("/dev/stdin", "/dev/fd", "/proc").noneMatch(path::startsWith);
  }

  public String name() {
    return isStandardInput() ? "stdin" : path.toString();
  }

  public byte[] bytes() {
    try {
      return isStandardInput() ? Source.bytesOf(name(), System.in) : Source.bytesOf(path);
    } catch (IOException e) {
      throw new InputException("read", path, e);
    }
  }

  public Source decoded() {
    return LoadedInstance.decode(name(), bytes(), new Options(Map.of()));
  }
}
