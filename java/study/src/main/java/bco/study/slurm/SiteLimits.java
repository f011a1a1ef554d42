package bco.study.slurm;

import bco.kernel.problem.Words;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a site allows this user. A limit that there is not, or that Slurm does not tell, is {@link
 * #NONE}.
 *
 * @param arraySize the tasks of one array
 * @param minutes the time of one job
 * @param jobs the jobs that may still be submitted, each task of an array counting as one
 */
public record SiteLimits(int arraySize, int minutes, int jobs) {
  public static final int NONE = Integer.MAX_VALUE;
  private static final int USUAL_ARRAY_SIZE = 1001;
  private static final Pattern TIME =
      Pattern.compile("(?:(\\d{1,5})-)?(?:(\\d\\d?):)?(\\d\\d?):\\d\\d");

  /** Asks Slurm about jobs with these {@code sbatch} options. */
  public static SiteLimits ask(List<String> options) throws InterruptedException {
    return new Inquiry(Directives.of(Directives.lines(options))).limits();
  }

  public String describe() {
    return "arrays of "
        + Words.count(arraySize, "task")
        + (minutes == NONE ? "" : ", jobs of " + Words.count(minutes, "minute"))
        + (jobs == NONE ? "" : ", room for " + Words.count(jobs, "job"));
  }

  /** Reads a time as Slurm prints it. */
  static int minutesOf(String time) {
    Matcher parts = TIME.matcher(time);
    return parts.matches()
        ? 24 * 60 * count(parts.group(1), 0)
            + 60 * count(parts.group(2), 0)
            + count(parts.group(3), 0)
        : NONE;
  }

  private static int count(@Nullable String digits, int otherwise) {
    return digits != null && digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : otherwise;
  }

  /** Where several limits may apply, it takes the lowest. */
  private static final class Inquiry {
    private final Map<String, String> options;
    private final String user = System.getProperty("user.name");
    private final Set<String> partitions = new HashSet<>();
    private final Set<String> qualities = new HashSet<>();
    private int minutes = NONE;
    private int jobs = NONE;

    Inquiry(Map<String, String> options) {
      this.options = options;
    }

    SiteLimits limits() throws InterruptedException {
      String config = answer(cluster(), "scontrol", "show", "config");
      if (config.isEmpty()) {
        return new SiteLimits(USUAL_ARRAY_SIZE, NONE, NONE);
      }
      readPartitions();
      if (setting(config, "AccountingStorageEnforce").matches(".*(limits|all|safe).*")) {
        readAssociations(setting(config, "ClusterName"));
        readQualities();
      }
      jobs = Math.min(jobs, count(setting(config, "MaxJobCount"), NONE));
      long queued =
          answer(
                  cluster(),
                  "squeue",
                  "--noheader",
                  "--array",
                  "--all",
                  "--user=" + user,
                  "--format=%i")
              .lines()
              .filter(line -> line.matches("\\d\\S*"))
              .count();
      return new SiteLimits(
          Math.min(
              count(setting(config, "MaxArraySize"), USUAL_ARRAY_SIZE),
              count(setting(config, "max_array_tasks"), NONE)),
          minutes,
          jobs == NONE ? NONE : (int) Math.max(0, jobs - queued));
    }

    private void readPartitions() throws InterruptedException {
      List<String> wanted = List.of(option("partition").split(",", -1));
      for (String line :
          answer(cluster(), "scontrol", "--oneliner", "--all", "show", "partition")
              .lines()
              .toList()) {
        if (option("partition").isEmpty()
            ? setting(line, "Default").equals("YES")
            : wanted.contains(setting(line, "PartitionName"))) {
          partitions.add(setting(line, "PartitionName"));
          qualities.add(setting(line, "QoS"));
          lower("", setting(line, "MaxTime"));
        }
      }
    }

    private void readAssociations(String cluster) throws InterruptedException {
      String account =
          option("account").isEmpty()
              ? answer("", "sacctmgr", "-nP", "show", "user", user, "format=DefaultAccount").strip()
              : option("account");
      qualities.add(option("qos"));
      for (String[] row :
          table(
              5,
              "assoc",
              "user=" + user,
              "cluster=" + cluster,
              "account=" + account,
              "format=Partition,DefaultQOS,QOS,MaxSubmit,MaxWall")) {
        if (row[0].isEmpty() || partitions.contains(row[0])) {
          lower(row[3], row[4]);
          if (option("qos").isEmpty()) {
            qualities.add(!row[1].isEmpty() ? row[1] : row[2].contains(",") ? "normal" : row[2]);
          }
        }
      }
    }

    private void readQualities() throws InterruptedException {
      for (String[] row : table(4, "qos", "format=Name,MaxSubmitPU,MaxSubmitPA,MaxWall")) {
        if (qualities.contains(row[0])) {
          lower(row[1], row[3]);
          lower(row[2], "");
        }
      }
    }

    private void lower(String mostJobs, String mostTime) {
      jobs = Math.min(jobs, count(mostJobs, NONE));
      minutes = Math.min(minutes, minutesOf(mostTime));
    }

    private String option(String name) {
      return options.getOrDefault(
          name, SlurmEnvironment.defaultOf(name, System.getenv()).orElse(""));
    }

    /** scontrol takes one cluster. */
    private String cluster() {
      return option("clusters").replaceFirst("^all$|,.*", "");
    }

    private static List<String[]> table(int columns, String... query) throws InterruptedException {
      return answer(
              "",
              "sacctmgr",
              Stream.concat(Stream.of("-nP", "show"), Stream.of(query)).toArray(String[]::new))
          .lines()
          .map(line -> line.split("\\|", -1))
          .filter(row -> row.length == columns)
          .toList();
    }

    private static String setting(String text, String name) {
      Matcher setting = Pattern.compile("(?m)(?:^|[ ,])" + name + " *= *([^\\s]*)").matcher(text);
      return setting.find() ? setting.group(1).replaceFirst("^(\\d+),.*", "$1") : "";
    }

    private static String answer(String cluster, String command, String... arguments)
        throws InterruptedException {
      try {
        return SlurmCommand.run(cluster, command, List.of(arguments));
      } catch (UncheckedIOException untold) {
        return "";
      }
    }
  }
}
