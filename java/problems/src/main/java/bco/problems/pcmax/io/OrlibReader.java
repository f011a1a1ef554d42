package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Reads OR-Library's bin-packing files: a count, then each instance's name, header and sizes. */
final class OrlibReader {
  private static final int NAMES_SHOWN = 3;

  private OrlibReader() {}

  static boolean recognises(Source source) {
    Tokens tokens = source.tokens();
    tokens.skipTitle();
    boolean counted =
        tokens.peekDecimal().isPresent() && tokens.nextLine().matches("[\\d.]+[\\s;]*(#.*)?");
    boolean named = tokens.nextLine().matches("\\p{L}[^\\s,;]*[\\s;]*(#.*)?");
    return counted
        && named
        && tokens.nextLine().matches("[\\d.,eE+]+([\\s;\\u00a0]+[\\d.,eE+]+){2}[\\s;]*(#.*)?");
  }

  static TaskList read(
      Source source, Options options, OptionalLong machines, Consumer<String> warnings) {
    Tokens tokens = source.tokens();
    tokens.skipTitle();
    int count = tokens.nextInt("the number of instances", 1, Integer.MAX_VALUE);
    Optional<String> wanted = options.text("instance");
    List<String> names = new ArrayList<>();
    Lengths chosen = null;
    long chosenBins = 0;
    while (names.size() < count) {
      if (!tokens.hasNext() || tokens.peekDecimal().isPresent()) {
        throw tokens.expected("the name of instance " + (names.size() + 1) + " of " + count);
      }
      String name = tokens.next();
      names.add(name);
      tokens.nextReal("the capacity of a bin", 0, (double) Workload.MAX_LENGTH);
      int tasks = tokens.nextInt("the number of tasks", 0, Workload.MAX_TASKS);
      long bins = tokens.nextNumber("the best known number of bins", 0, Long.MAX_VALUE);
      Lengths lengths = new Lengths();
      while (lengths.size() < tasks) {
        lengths.addNext(tokens);
      }
      if (wanted.map(name::equals).orElse(count == 1)) {
        if (chosen != null) {
          throw tokens.error("expected one instance named " + Words.quote(name) + ", found two");
        }
        chosen = lengths;
        chosenBins = bins;
      }
    }
    tokens.expectEnd(Words.count(count, "instance"));
    if (chosen == null) {
      throw new InputException(
          source.name()
              + wanted
                  .map(name -> " has no instance " + Words.quote(name))
                  .orElse(" has " + count + " instances")
              + "; name one with --instance: "
              + String.join(", ", names.subList(0, Math.min(count, NAMES_SHOWN)))
              + (count > NAMES_SHOWN ? " and so on to " + names.get(count - 1) : ""));
    }
    if (machines.isEmpty()) {
      throw new InputException(
          source.name()
              + " reads as orlib, which has no machine count; give --machines. The best known packing has "
              + Words.count(chosenBins, "bin"));
    }
    return chosen.on((int) machines.getAsLong(), List.of(), List.of(), warnings);
  }
}
