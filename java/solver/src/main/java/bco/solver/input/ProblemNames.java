package bco.solver.input;

import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses a problem whose names could not be typed, or whose options would hide bco's. */
final class ProblemNames {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  /** Words that a command line or a plan's table of an instance has a use for. */
  private static final List<String> OTHER_KEYS = List.of("help", "version", "path", "optimum");

  private ProblemNames() {}

  static boolean isUsable(String name) {
    return NAME.matcher(name).matches();
  }

  static void requireUsable(Problem problem) {
    List<String> options =
        Stream.concat(problem.readingOptions().stream(), problem.algorithmOptions().stream())
            .map(OptionHelp::name)
            .toList();
    String owner = "the problem " + problem.getClass().getName();
    if (problem.formats().isEmpty() || problem.algorithms().isEmpty()) {
      throw new InputException(owner + " must have a format and an algorithm");
    }
    for (List<String> names :
        List.of(List.of(problem.name()), problem.formats(), problem.algorithms(), options)) {
      for (String name : names) {
        if (!isUsable(name)) {
          throw new InputException(
              owner
                  + " uses the name "
                  + Words.quote(name)
                  + "; names have small letters, digits and hyphens");
        }
      }
    }
    for (String name : options) {
      // Those of exchanges came after release 1, so a problem that has such an option keeps it.
      if ((RunOption.names(RunOption.Kind.values()).contains(name)
              && !RunOption.names(RunOption.Kind.EXCHANGE).contains(name))
          || OTHER_KEYS.contains(name)) {
        throw new InputException(owner + " declares --" + name + ", which is bco's own option");
      }
    }
  }
}
