package bco.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Tokens;
import bco.study.record.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** A plugin for tests. One MPI rank fails as its file says, once another file has appeared. */
public final class Saboteur implements Problem {
  static Path jarIn(Path folder) throws IOException {
    Path jar = folder.resolve("saboteur.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> classes =
            Files.list(
                Product.ROOT.resolve("java/acceptance/target/test-classes/bco/acceptance"))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Problem.class.getName()));
      out.write(Saboteur.class.getName().getBytes(UTF_8));
      for (Path file :
          classes.filter(file -> Folders.nameOf(file).matches("(Saboteur|Digits).*")).toList()) {
        out.putNextEntry(new JarEntry("bco/acceptance/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  @Override
  public String name() {
    return "saboteur";
  }

  @Override
  public Instance read(Input input) {
    Tokens tokens = input.tokens();
    boolean isVictim = tokens.next().equals(System.getenv("OMPI_COMM_WORLD_RANK"));
    boolean fillsHeap = tokens.next().equals("memory");
    Path trigger = Path.of(tokens.nextLine());
    List<long[]> hoard = new ArrayList<>();
    return new Digits(
        Digits.Flaw.NONE,
        () -> {
          while (isVictim && Files.exists(trigger)) {
            if (!fillsHeap) {
              throw new IllegalStateException("sabotage");
            }
            hoard.add(new long[(1 << 16) + hoard.size()]);
          }
        });
  }
}
