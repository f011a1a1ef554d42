package bco.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;

/** A small clean file of each format, with the options that it needs. */
public enum Samples {
  PLAIN("3\n5\n12 7 30\n1000 9\n", ""),
  P_CMAX("p p_cmax 5 3\n12 7 30 1000 9 0\n", ""),
  BPPLIB("4\n1000\n12\n7\n1000\n9\n", "machines=2"),
  ORLIB(
      "2\n one\n 50.5 2 1\n12\n7.25\n two\n 1000 3 2\n12\n1000\n2.5\n", "machines=2 instance=two"),
  LIST("12\n7.5\n30\n1000\n", "machines=2"),
  CSV("task,length\nCafé,12\nsoup,7.5\nbread,1000\n", "machines=2"),
  DIMACS("p cnf 12 3\n1 -2 0\n12 3 0\n-1 0\n", ""),
  TSPLIB(
      "NAME : four\nTYPE : TSP\nDIMENSION : 4\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 12 0\n3 1000 7.5\n4 3 9\nEOF\n",
      ""),
  MATRIX(
      "NAME : three\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : UPPER_ROW\nEDGE_WEIGHT_SECTION\n12 1000\n5\n",
      ""),
  CUTTING_STOCK("3\n1000\n12 2\n7 1\n5 12\n", "machines=2"),
  DURATIONS(
      "id,task,duration,quantity\n1,Café,1:30:00,2\n2,soup,7.5 min,12\n3,bread,1000 s,1\n",
      "machines=2"),
  POINTS("name,x,y\nCafé,0,0\nshop,12,7.5\nmill,1000,3\nfarm,4,9\n", ""),
  DEGREES("name,lat,lon\nCafé,48,12\nshop,47.5,11\nmill,49,12\n", "centers=2"),
  DISTANCES("0 12 1000\n12 0 7.5\n1000 7.5 0\n", ""),
  PMED("4 4 2\n1 2 12\n2 3 1000\n3 4 5\n1 4 9\n", "");

  public final String text;
  private final String options;

  Samples(String text, String options) {
    this.text = text;
    this.options = options;
  }

  public String format() {
    return switch (this) {
      case MATRIX -> "tsplib";
      case DURATIONS -> "csv";
      case DEGREES -> "points";
      case DISTANCES -> "matrix";
      default -> Words.label(this);
    };
  }

  public LoadedInstance read(byte[] content) {
    return LoadedInstance.read(
        Problems.onClassPath(),
        "f",
        content,
        new Options(Checkout.options(options)),
        warning -> {});
  }

  public LoadedInstance read() {
    return read(text.getBytes(UTF_8));
  }
}
