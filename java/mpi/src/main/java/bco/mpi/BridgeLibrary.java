package bco.mpi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Compiles the bridge with the site's {@code mpicc}, and keeps one library for each MPI in the
 * user's cache.
 */
final class BridgeLibrary {
  private static final String SOURCE = "mpi_bridge.c";
  private static final int LONGEST_COMPLAINT = 400;

  private final Map<String, String> environment;
  private final Path compiler;
  private final String source;

  BridgeLibrary(Map<String, String> environment) throws IOException {
    this.environment = environment;
    compiler = findCompiler();
    try (InputStream in = requireNonNull(BridgeLibrary.class.getResourceAsStream(SOURCE))) {
      source = new String(in.readAllBytes(), UTF_8);
    }
  }

  /**
   * Returns the library. Without a cache to write in, it is one that lasts as long as this process.
   */
  Path provide() throws IOException, InterruptedException {
    Path cache =
        Path.of(setting("XDG_CACHE_HOME", setting("HOME", "/nonexistent") + "/.cache"), "bco")
            .toAbsolutePath();
    // Wrappers are often links to one program, which tells by its name what to compile for.
    String origin =
        String.join(
            "\n",
            compiler.toString(),
            compiler.toRealPath().toString(),
            Files.getLastModifiedTime(compiler).toString(),
            System.getProperty("os.arch"),
            source);
    Path kept =
        cache.resolve("mpi-bridge-" + Fingerprint.ofText(origin).hex().substring(0, 16) + ".so");
    if (Files.exists(kept)) {
      return kept;
    }
    try {
      // Ranks that all compile at once each replace the library whole.
      return Files.move(
          compileIn(Files.createTempDirectory(Files.createDirectories(cache), "compiling")),
          kept,
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException noCache) {
      return compileIn(Files.createTempDirectory("bco"));
    }
  }

  private Path compileIn(Path scratch) throws IOException, InterruptedException {
    Path code = scratch.resolve(SOURCE);
    Path library = scratch.resolve("bridge.so");
    Stream.of(scratch, code, library).forEach(file -> file.toFile().deleteOnExit());
    Files.writeString(code, source);
    Path headers = Path.of(System.getProperty("java.home"), "include");
    if (!Files.exists(headers.resolve("jni.h"))) {
      throw new InputException(
          "the MPI bridge needs " + headers.resolve("jni.h") + "; set JAVA_HOME to a full JDK");
    }
    // Wrappers that are shell scripts split paths at spaces.
    Path link = Files.createSymbolicLink(scratch.resolve("jdk"), headers);
    try {
      Process compiling =
          new ProcessBuilder(
                  compiler.toString(),
                  "-O2",
                  "-shared",
                  "-fPIC",
                  "-Ijdk",
                  "-Ijdk/linux",
                  SOURCE,
                  "-o",
                  "bridge.so",
                  "-ldl")
              .directory(scratch.toFile())
              .redirectErrorStream(true)
              .start();
      String complaint =
          new String(compiling.getInputStream().readAllBytes(), UTF_8)
              .replaceAll("-{9,}|\\s+", " ")
              .strip();
      if (compiling.waitFor() != 0) {
        throw new InputException(
            compiler
                + " cannot compile the MPI bridge: "
                + complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT))
                + "; run 'bco doctor' where there is a C compiler, or set BCO_MPICC");
      }
    } finally {
      Files.delete(link);
    }
    return library;
  }

  private Path findCompiler() {
    String name = setting("BCO_CHOSEN_MPICC", setting("BCO_MPICC", "mpicc"));
    Stream<String> folders =
        name.contains("/")
            ? Stream.of("")
            : Arrays.stream(setting("PATH", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty());
    return folders
        .map(folder -> Path.of(folder, name).toAbsolutePath())
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "this bco finds no Java bindings of Open MPI, and no "
                        + name
                        + " to compile its own bridge with; load your MPI module, or set BCO_MPICC"));
  }

  private String setting(String variable, String otherwise) {
    String value = environment.getOrDefault(variable, "");
    return value.isEmpty() ? otherwise : value;
  }
}
