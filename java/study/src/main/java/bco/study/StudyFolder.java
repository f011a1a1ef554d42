package bco.study;

import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InputException;
import bco.solver.record.Folders;
import bco.solver.record.RecordFiles;
import bco.study.plan.Plan;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a study keeps its files. Each file has one writer, because shared appends are unsafe on
 * cluster file systems.
 */
public record StudyFolder(Path path) {
  public static StudyFolder of(Plan plan, @Nullable Path out) {
    return new StudyFolder(
        (out != null ? out : Path.of("studies", safeName(plan.name()))).toAbsolutePath());
  }

  /** Returns a form of a study's name that is safe in paths and job names. */
  public static String safeName(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_-]+", "_").replaceFirst("^-", "_");
    return safe.equals(name) && name.length() <= 60
        ? name
        : safe.substring(0, Math.min(safe.length(), 50))
            + "-"
            + Fingerprint.ofText(name).hex().substring(0, 6);
  }

  public Path runs() {
    return path.resolve("runs");
  }

  public long bytesOfRecords() {
    return RecordFiles.in(runs()).stream().mapToLong(file -> file.toFile().length()).sum();
  }

  public Path interrupted() {
    return path.resolve("interrupted");
  }

  /** Creates a submission's folder. Where there are no locks, this keeps two commands apart. */
  public void claim(Path submission) {
    Folders.create(path.resolve("jobs"));
    try {
      Files.createDirectory(submission);
    } catch (FileAlreadyExistsException e) {
      throw busy();
    } catch (IOException e) {
      throw new InputException("create", submission, e);
    }
  }

  InputException busy() {
    return new InputException("another bco is running or submitting the study in " + path);
  }

  public Path manifest() {
    return path.resolve("study.json");
  }

  /** Returns a folder for each time that the study was run or submitted, newest first. */
  public List<Path> submissions() {
    return Folders.list(path.resolve("jobs"), "").stream()
        .filter(folder -> Folders.nameOf(folder).matches("\\d{1,9}"))
        .sorted(Comparator.comparingInt(StudyFolder::numberOf).reversed())
        .toList();
  }

  /** Returns the folder that the next submission will get. */
  public Path nextSubmission() {
    return path.resolve("jobs")
        .resolve(
            String.format(
                "%03d",
                1 + submissions().stream().mapToInt(StudyFolder::numberOf).max().orElse(0)));
  }

  private static int numberOf(Path submission) {
    return Integer.parseInt(Folders.nameOf(submission));
  }
}
