package bco.benchmarks;

import bco.kernel.Cancellation;
import bco.kernel.problem.Durations;
import bco.parallel.transport.ProcessGroup;
import bco.report.data.Measure;
import bco.report.data.Results;
import bco.solver.record.Folders;
import bco.solver.record.RecordFiles;
import bco.study.Study;
import bco.study.Task;
import bco.study.TaskFile;
import bco.study.Worker;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** What a study costs beyond its searches, on the dissertation's grid of 60,000 cells. */
final class StudyOverhead {
  private static final String SWEEP =
      """
      runs = 3
      detail = "%s"
      [grid]
      algorithm = "bcoc"
      loyalty = "p0..p9"
      evaluation = ["min-ev1", "max-ev1", "max-ev2"]
      bees = "1..20"
      passes = "1..100"
      iterations = 2
      """;

  private StudyOverhead() {}

  static void run(String instance) throws IOException {
    System.out.println(
        "| Detail | Runs | Overhead a run | Bytes a record | Live heap after 10% of the runs | After 100% |");
    System.out.println("|---|---|---|---|---|---|");
    for (String detail : List.of("full", "summary")) {
      Path plan = Workbench.plan(instance, SWEEP.formatted(detail));
      long start = System.nanoTime();
      Study study = Study.open(plan, plan.resolveSibling("out"), System.err::println);
      Folders.create(study.folder().runs());
      Task task =
          Task.divide(study.without(study.recorded(System.err::println)), 1, study.plan()).get(0);
      AtomicLong done = new AtomicLong();
      List<Long> heap = new ArrayList<>();
      new Worker(
              TaskFile.of(study.folder().nextSubmission(), "sweep", 0),
              ProcessGroup.ALONE,
              new Cancellation(),
              cell -> {
                if (done.incrementAndGet() == study.runs() / 10 || done.get() == study.runs()) {
                  heap.add(liveMegabytes());
                }
              })
          .run(task, System.err::println);
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      double searching =
          Results.read(study.folder().path(), System.err::println).cells().stream()
              .mapToDouble(cell -> cell.mean(Measure.SECONDS) * cell.runs())
              .sum();
      Path records = RecordFiles.in(study.folder().runs()).get(0);
      System.out.printf(
          "| `%s` | %,d | %s | %,d | %d MB | %d MB |%n",
          detail,
          study.runs(),
          Durations.show(1e9 * (seconds - searching) / (double) study.runs()),
          Files.size(records) / study.runs(),
          heap.get(0),
          heap.get(1));
      Files.delete(records);
    }
  }

  private static long liveMegabytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
  }
}
