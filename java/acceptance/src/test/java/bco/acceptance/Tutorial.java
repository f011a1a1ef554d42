package bco.acceptance;

import bco.cli.InProcess;
import bco.solver.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of docs/your-own-problem.md, built once as a Maven project outside the checkout. */
final class Tutorial {
  /** Items 2, 3, 4 weigh exactly 26; a search of all 256 choices finds nothing better. */
  static final String OPTIMUM = "51.75";

  private static final Pattern FILE =
      Pattern.compile("(?ms)^`([^`\\n]+)`\\n\\n```\\w*\\n(.*?)^```$");
  private static @Nullable Path folder;

  private Tutorial() {}

  static Path jar() {
    return folder().resolve("target/knapsack-1.jar");
  }

  static Path items() {
    return folder().resolve("items.txt");
  }

  static synchronized Path folder() {
    if (folder == null) {
      try {
        folder = build(Files.createTempDirectory("bco tutorial"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return folder;
  }

  private static Path build(Path project) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> Product.delete(project)));
    for (Matcher file =
            FILE.matcher(Files.readString(Checkout.ROOT.resolve("docs/your-own-problem.md")));
        file.find(); ) {
      Files.createDirectories(project.resolve(file.group(1)).getParent());
      Files.writeString(project.resolve(file.group(1)), file.group(2));
    }
    InProcess.succeeding(
        Product.run(Product.process("mvn", "-B", "-q", "package").directory(project.toFile())));
    return project;
  }
}
