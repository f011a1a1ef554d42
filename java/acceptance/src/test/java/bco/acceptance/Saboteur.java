package bco.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Tokens;
import bco.parallel.Digits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** A plugin for tests. One MPI rank fails as its file says, once another file has appeared. */
public final class Saboteur implements Problem {
  private static final long SLOW_NANOS = 9_000_000_000L;

  static Path jarIn(Path folder) throws IOException {
    Path jar = folder.resolve("saboteur.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Problem.class.getName()));
      out.write(Saboteur.class.getName().getBytes(UTF_8));
      for (Class<?> type :
          Stream.of(Saboteur.class, Digits.class)
              .flatMap(host -> Arrays.stream(host.getNestMembers()))
              .toList()) {
        String name = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new JarEntry(name));
        try (InputStream in = type.getResourceAsStream("/" + name)) {
          in.transferTo(out);
        }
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
    String fault = tokens.next();
    Path trigger = Path.of(tokens.nextLine());
    List<long[]> hoard = new ArrayList<>();
    return new Digits(
        Digits.Flaw.NONE,
        () -> {
          while (isVictim && Files.exists(trigger)) {
            if (fault.equals("slow")) {
              trigger.toFile().delete();
              for (long start = System.nanoTime(); System.nanoTime() - start < SLOW_NANOS; ) {
                Thread.onSpinWait();
              }
              return;
            }
            if (!fault.equals("memory")) {
              throw new IllegalStateException("sabotage");
            }
            hoard.add(new long[(1 << 16) + hoard.size()]);
          }
        });
  }
}
