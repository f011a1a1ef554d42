package bco.report.page;

import java.util.List;
import java.util.Locale;

/** A titled run of blocks. One without blocks is left out of the report. */
public record Chapter(String title, List<Block> blocks) {
  public String anchor() {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
  }
}
