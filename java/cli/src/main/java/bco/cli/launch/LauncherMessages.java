package bco.cli.launch;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Passes on what a job writes to standard error, but for {@code mpirun}'s own notices, which fill a
 * page between lines of dashes. It keeps the one thing in them that matters: why the job ended.
 */
public final class LauncherMessages {
  private static final Pattern KILLED =
      Pattern.compile("process rank (\\d+) .*?on node (\\S+) exited on signal (\\d+)");
  private static final Pattern DEPARTED =
      Pattern.compile("due to process rank (\\d+) |Process name: \\S*?(\\d+)]\\s");
  private static final Pattern ASIDE =
      Pattern.compile("(?s)\\[\\S+] (\\d+ more process|Set MCA parameter).*");
  private static final Pattern TASK_KILLED =
      Pattern.compile("srun: error: (\\S+): tasks? ([\\d,-]+): Killed");
  private static final int LONGEST_NOTICES = 1 << 14;

  private final Writer out;
  private final boolean showsNotices;
  private final StringBuilder notices = new StringBuilder();
  private boolean inNotice;
  private String ownCause = "";

  public LauncherMessages(Writer out, boolean showsNotices) {
    this.out = out;
    this.showsNotices = showsNotices;
  }

  void relay(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.append((char) next);
      // The progress line begins with a carriage return, and never ends.
      if (next == '\n' || (line.charAt(0) == '\r' && !in.ready())) {
        take(line.toString());
        line.setLength(0);
      }
    }
    take(line.toString());
  }

  /** Says whether bco itself has already said what went wrong. */
  public boolean jobExplainedItself() {
    return !ownCause.isEmpty() && !KILLED.matcher(notices).find();
  }

  public String cause(int status) {
    if (jobExplainedItself()) {
      return ownCause;
    }
    Matcher killed = KILLED.matcher(notices);
    if (killed.find()) {
      return "rank "
          + killed.group(1)
          + " on "
          + killed.group(2)
          + " was killed by signal "
          + killed.group(3)
          + ", which ended the job";
    }
    Matcher task = TASK_KILLED.matcher(notices);
    if (task.find()) {
      return "rank " + task.group(2) + " on " + task.group(1) + " was killed, which ended the job";
    }
    Matcher departed = DEPARTED.matcher(notices);
    return departed.find()
        ? "rank "
            + departed.group(departed.group(1) == null ? 2 : 1)
            + " left early, and the job ended with status "
            + status
        : "the MPI job ended with status "
            + status
            + (notices.isEmpty()
                ? ""
                : ": " + notices.substring(0, Math.min(notices.length(), 400)).strip());
  }

  private void take(String line) throws IOException {
    boolean rule = line.strip().matches("-{20,}");
    inNotice ^= rule;
    boolean own = line.contains("bco: ");
    if (own && ownCause.isEmpty() && !line.contains("bco: warning")) {
      ownCause = line.substring(line.indexOf("bco: ") + "bco: ".length()).strip();
    }
    boolean hidden = !own && (rule || inNotice || ASIDE.matcher(line).matches());
    if (((hidden && !rule) || line.startsWith("srun: ")) && notices.length() < LONGEST_NOTICES) {
      notices.append(line.strip()).append(' ');
    }
    if (!hidden || showsNotices) {
      out.write(line);
      out.flush();
    }
  }
}
