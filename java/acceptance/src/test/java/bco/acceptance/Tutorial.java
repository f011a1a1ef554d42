package bco.acceptance;

import bco.cli.InProcess;
import bco.solver.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files of a page of the manual, built once as a Maven project outside the checkout. */
final class Tutorial {
  static final Tutorial SHAPES = new Tutorial("your-own-problem.md");
  static final Tutorial KNAPSACK = new Tutorial("your-own-bee.md");
  static final Tutorial VARIANTS = new Tutorial("your-own-method.md");

  /** Items 2, 3, 4 weigh exactly 26; a search of all 256 choices finds nothing better. */
  static final String OPTIMUM = "51.75";

  private static final Pattern FILE =
      Pattern.compile("(?ms)^`([^`\\n]+)`\\n\\n```\\w*\\n(.*?)^```$");
  private final String page;
  private @Nullable Path folder;

  private Tutorial(String page) {
    this.page = page;
  }

  static Path items() {
    return KNAPSACK.file("items.txt");
  }

  Path jar() {
    return file("target/example-1.jar");
  }

  synchronized Path file(String name) {
    if (folder == null) {
      try {
        folder = build(Files.createTempDirectory("bco tutorial"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return folder.resolve(name);
  }

  private Map<String, String> files() throws IOException {
    return FILE.matcher(Files.readString(Checkout.ROOT.resolve("docs").resolve(page)))
        .results()
        .collect(Collectors.toMap(file -> file.group(1), file -> file.group(2)));
  }

  private Path build(Path project) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> Product.delete(project)));
    Files.writeString(project.resolve("pom.xml"), SHAPES.files().get("pom.xml"));
    for (Map.Entry<String, String> file : files().entrySet()) {
      Files.createDirectories(project.resolve(file.getKey()).getParent());
      Files.writeString(project.resolve(file.getKey()), file.getValue());
    }
    InProcess.succeeding(
        Product.run(Product.process("mvn", "-B", "-q", "package").directory(project.toFile())));
    return project;
  }
}
