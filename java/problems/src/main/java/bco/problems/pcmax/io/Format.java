package bco.problems.pcmax.io;

import bco.kernel.problem.Words;
import java.util.Arrays;
import java.util.List;

/** The layouts of a P||Cmax file. */
public enum Format {
  PLAIN("machines, tasks, lengths"),
  P_CMAX("p p_cmax, tasks, machines, lengths, 0"),
  BPPLIB("tasks, a bin's capacity, sizes"),
  CUTTING_STOCK("sizes, a bin's capacity, then each size with its demand"),
  ORLIB("named bin-packing instances"),
  TASKS_FIRST("tasks, machines, lengths"),
  MACHINES_LAST("tasks, lengths, machines"),
  LIST("lengths alone"),
  CSV("a table"),
  TSV("a table with tabs");

  private final String layout;

  Format(String layout) {
    this.layout = layout;
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(Words::label).toList();
  }

  static Format labelled(String label) {
    return values()[labels().indexOf(label)];
  }

  boolean givesMachines() {
    return this == PLAIN || this == P_CMAX || this == TASKS_FIRST || this == MACHINES_LAST;
  }

  /** Returns the name with the layout, as in "list (lengths alone)". */
  String described() {
    return Words.label(this) + " (" + layout + ")";
  }
}
