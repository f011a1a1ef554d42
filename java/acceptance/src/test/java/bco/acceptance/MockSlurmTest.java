package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What takes Slurm's database, which the throwaway cluster lacks: other clusters, and limits on
 * users.
 */
class MockSlurmTest {
  private static final String SLURM =
      """
      cd "${0%/*}"
      cluster=$(grep -oP -- '--clusters=\\K\\w+' <<<"$*" || echo here)
      case "${0##*/} $*" in
        sbatch*)
          [[ ! -e refusal ]] || { cat refusal >&2; exit 1; }
          script=${*: -1}
          cluster=$(grep -oP -- '--clusters=\\K\\w+' "$script" || echo "${SBATCH_CLUSTERS:-here}")
          echo >>count
          id=$(wc -l <count)
          for index in $(seq 0 "$(grep -oP -- '--array=0-\\K\\d+' "$script" || echo 0)"); do
            echo "${2#*=} $index ${id}_$index PENDING Priority" >>"queue-$cluster"
          done
          [[ $cluster == here ]] && echo "$id" || echo "$id;$cluster" ;;
        squeue*--user*) seq 3 ;;
        squeue*)
          [[ ! -e down ]] || { echo 'Unable to contact slurm controller' >&2; exit 1; }
          [[ $cluster == here ]] || echo "CLUSTER: $cluster"
          cat "queue-$cluster" 2>/dev/null || true ;;
        scancel*) rm "queue-$cluster" ;;
        scontrol*config) printf 'AccountingStorageEnforce = associations,limits,qos\\nClusterName = here\\n' ;;
        sacctmgr*user\\ *) echo lab ;;
        sacctmgr*assoc*account=lab*) echo '||short|50|' ;;
        sacctmgr*qos*) printf 'short|10||01:00:00\\nother|1||00:01:00\\n' ;;
      esac
      """;
  private static final String QUICK =
      "instances = ['a.txt']|runs = 2|[grid]|iterations = 1|[slurm]|";

  @TempDir private Path folder;

  @BeforeEach
  void install() throws IOException {
    for (String command : List.of("sbatch", "squeue", "scancel", "scontrol", "sacctmgr")) {
      Product.script(folder.resolve("bin/" + command), SLURM);
    }
  }

  private ProcessResult run(StudyFixture study, String verb, String... variables) {
    return Product.run(
        Product.with(
            Product.with(Product.process(study.command(verb)), variables),
            "PATH=" + folder + "/bin:" + System.getenv("PATH")));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"options = ['--clusters=far'], UNUSED=", "\"\", SBATCH_CLUSTERS=far"})
  void jobsOnAnotherClusterAreFoundAgain(String setting, String variable) throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK + setting);
    InProcess.succeeding(run(study, "submit", variable));
    assertThat(run(study, "status").out()).containsPattern("queued +2");
    assertThat(run(study, "submit").out()).contains("nothing to submit");
    assertThat(run(study, "cancel").out()).contains("cancelled 2 jobs");
    assertThat(folder.resolve("bin/queue-far")).doesNotExist();
  }

  @Test
  void runsThatSlurmMayHoldAreNotMadeHere() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK);
    InProcess.succeeding(run(study, "submit"));
    Files.createFile(folder.resolve("bin/down"));
    assertThat(run(study, "status").out())
        .containsPattern("unknown +2")
        .containsPattern("failed +0");
    assertThat(run(study, "run").err()).contains("Unable to contact", "would be made twice");
    assertThat(study.records()).isEmpty();
    InProcess.succeeding(run(study, "run --jobs-ended"));
    study.assertEachRunRecordedOnce();
  }

  /** The limit of 10, less 3 in the queue and the report, leaves 6 jobs of an hour. */
  @ParameterizedTest
  @CsvSource({"24, 24 runs in 6 jobs, ''", "32, 24 runs in 6 jobs, leave out 8 runs"})
  void jobsGrowToKeepToALimitOnTheirNumber(int runs, String submitted, String warning)
      throws IOException {
    ProcessResult finished =
        InProcess.succeeding(
            run(
                StudyFixture.in(
                    folder, "instances = ['a.txt']|runs = " + runs + "|[grid]|time = '10m'"),
                "submit"));
    assertThat(finished.out()).contains(submitted);
    assertThat(finished.err()).matches(warning.isEmpty() ? "" : "(?s).*" + warning + ".*");
    assertThat(folder.resolve("out/jobs/001/threads1.sbatch")).content().contains("--time=54\n");
  }

  @Test
  void aRefusalNamesThePlanKey() throws IOException {
    Files.writeString(
        folder.resolve("bin/refusal"),
        "sbatch: error: QOSMaxSubmitJobPerUserLimit\nsbatch: error: Batch job submission failed: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)\n");
    assertThat(run(StudyFixture.in(folder, QUICK), "submit").err())
        .contains("under [slurm], set max_jobs");
  }
}
