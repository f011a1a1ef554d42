package bco.study;

import static java.util.Objects.requireNonNull;

import bco.kernel.problem.Source;
import bco.solver.record.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A task on disk: {@code DIR/jobs/SUBMISSION/ARRAY-INDEX.json}, with its log beside it. */
public record TaskFile(Path path) {
  private static final String ENDING = ".json";

  public static TaskFile of(Path submission, String array, int index) {
    return new TaskFile(submission.resolve(array + "-" + index + ENDING));
  }

  static List<TaskFile> in(Path submission) {
    return Folders.list(submission, ENDING).stream().map(TaskFile::new).toList();
  }

  public void write(Task task) {
    Folders.create(submission());
    StudyJson.write(path, task);
  }

  public Task read() {
    return parse(Source.bytesOf(path));
  }

  public Task parse(byte[] content) {
    return StudyJson.read(path, content, Task.class, Task::formatVersion);
  }

  public StudyFolder study() {
    return new StudyFolder(submission().resolve("../..").normalize());
  }

  /** Returns a name that no other task of the study has, such as {@code 001-mpi4-0}. */
  public String name() {
    return Folders.nameOf(submission()) + "-" + stem();
  }

  public Path log() {
    return path.resolveSibling(stem() + ".log");
  }

  /** Says whether the task was made for Slurm, and not to run here. */
  boolean hasJobScript() {
    return Files.exists(path.resolveSibling(stem().replaceFirst("-\\d+$", "") + ".sbatch"));
  }

  private String stem() {
    return Folders.nameOf(path).replace(ENDING, "");
  }

  private Path submission() {
    return requireNonNull(path.toAbsolutePath().getParent());
  }
}
