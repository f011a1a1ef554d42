package bco.report.chapter;

import bco.report.analysis.Analysis;
import bco.report.data.InstanceData;
import bco.report.data.Results;
import bco.report.data.Setting;
import bco.report.page.Block;
import bco.report.page.Chapter;
import bco.report.page.Paragraph;
import bco.report.page.Table;
import bco.report.page.Value;
import bco.study.process.Shell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What ran where, what is missing, and how to repeat it. */
public final class ProvenanceChapter {
  private static final Map<String, String> FACTS =
      Map.of(
          "version",
          "bco",
          "commit",
          "Commit",
          "sources",
          "Hash of the sources",
          "java",
          "Java",
          "mpi",
          "MPI",
          "mpi_binding",
          "MPI binding",
          "slurm_job_id",
          "Slurm jobs",
          "hosts",
          "Hosts");
  private static final int MOST_COMMANDS = 20;

  private ProvenanceChapter() {}

  public static Chapter of(Analysis analysis) {
    Results results = analysis.results();
    Table facts =
        new Table(
            "provenance",
            "Where the runs were made. Each record also has its ranks' cores and binding.");
    results
        .provenance()
        .forEach(
            (fact, values) ->
                facts
                    .row()
                    .put("Fact", FACTS.getOrDefault(fact, fact))
                    .put("Values", String.join("; ", values)));
    if (facts.size() > 0) {
      facts.row().put("Fact", "Runs ended").put("Values", results.period());
    }
    Table instances =
        new Table("instances", "The instances, and the values that errors are measured from.");
    for (InstanceData instance : analysis.instances()) {
      instances
          .row()
          .put("Instance", instance.name())
          .put("Reference", Value.exact(instance.goal().decimal(instance.reference())))
          .put("Reference is", instance.referenceIsOptimal() ? "the optimum" : "the best found")
          .put("SHA-256 of the content", instance.cells().get(0).setting().sha256());
    }
    Table missing =
        new Table("missing", "Runs that the plan asks for and that have no record yet.");
    results
        .missing()
        .forEach(
            (cell, runs) -> missing.row().put("Cell", cell.describe()).put("Missing runs", runs));
    List<Block> blocks = new ArrayList<>(List.of(facts, instances, missing));
    blocks.addAll(
        results
            .manifest()
            .map(
                manifest ->
                    List.of(
                        Paragraph.of("This command, with the plan below, repeats the study."),
                        new Paragraph(manifest.command(), true),
                        new Paragraph(manifest.planText(), true)))
            .orElseGet(
                () ->
                    List.of(
                        Paragraph.of(
                            "These commands repeat the runs"
                                + (results.cells().size() > MOST_COMMANDS
                                    ? " of the first " + MOST_COMMANDS + " cells."
                                    : ".")),
                        new Paragraph(
                            results.cells().stream()
                                .limit(MOST_COMMANDS)
                                .map(cell -> command(cell.setting(), cell.seed(0), cell.runs()))
                                .collect(Collectors.joining("\n")),
                            true))));
    return new Chapter("Provenance", blocks);
  }

  static String command(Setting setting, long firstSeed, int runs) {
    List<String> words = new ArrayList<>(List.of("bco", "solve", setting.file()));
    setting.options().forEach((option, value) -> words.addAll(List.of("--" + option, value)));
    words.addAll(List.of("--seed", Long.toString(firstSeed), "--runs", Integer.toString(runs)));
    return Shell.join(words);
  }
}
