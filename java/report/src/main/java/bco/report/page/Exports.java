package bco.report.page;

import bco.kernel.problem.InputException;
import bco.solver.record.Folders;
import bco.solver.record.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The files beside a report. It keeps a list of them, so that the next build removes those that are
 * out of date and none that a user put there.
 */
public final class Exports {
  private static final Pattern OWN_FILE =
      Pattern.compile("(tables|figures|histograms)/[\\w-]+\\.[a-z]+");

  private final Path folder;
  private final Set<String> written = new LinkedHashSet<>();

  public Exports(Path folder) {
    this.folder = folder;
  }

  public void write(String kind, String name, OutputFile.Content content) {
    Folders.create(folder.resolve(kind));
    new OutputFile(folder.resolve(kind).resolve(name)).write(content);
    written.add(kind + "/" + name);
  }

  public void removeOutdated() {
    Path list = folder.resolve(".exports");
    try {
      for (String earlier : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
        if (OWN_FILE.matcher(earlier).matches() && !written.contains(earlier)) {
          Files.deleteIfExists(folder.resolve(earlier));
        }
      }
    } catch (IOException e) {
      throw new InputException("tidy", folder, e);
    }
    new OutputFile(list).write(out -> out.write(String.join("\n", written) + "\n"));
  }
}
