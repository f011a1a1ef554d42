package bco.cli.command;

import static java.util.Objects.requireNonNull;

import bco.cli.launch.ControlPipe;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A command line, read against what the commands declare. Nothing else in bco looks at its words.
 * picocli only lays out the help: loading it would be a third of a short run's time.
 */
public final class Arguments {
  /** The label of an option that takes no value. */
  public static final String FLAG = "";

  static final String PLUGIN = Words.label(RunOption.PLUGIN);

  private static final List<String> HELP = List.of("-h", "--help");
  private static final List<String> VERSION = List.of("-V", "--version");

  /** One word, split at its first equals sign if it could be an option. */
  private record Word(String text, boolean isOption, String name, @Nullable String value) {
    static Word of(String text, boolean mayBeOption) {
      boolean isOption = mayBeOption && text.startsWith("-") && !text.matches("-|-[\\d.]+");
      int equals = isOption ? text.indexOf('=') : -1;
      return equals < 0
          ? new Word(text, isOption, text, null)
          : new Word(text, true, text.substring(0, equals), text.substring(equals + 1));
    }
  }

  private final List<String> typed;
  private final Optional<ControlPipe> controlPipe;
  private final Problems problems;
  private final List<Command> chain = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();
  private final Map<String, List<String>> options = new LinkedHashMap<>();
  private final List<String> mistakes = new ArrayList<>();
  private final Map<String, OptionHelp> declared = new LinkedHashMap<>();
  private boolean wantsHelp;
  private boolean wantsVersion;

  /**
   * Reads a command line.
   *
   * @param plugins loads the jars that it names, which may declare commands and options
   * @throws InputException for its first mistake, unless it asks for help or the version
   */
  public Arguments(List<String> args, Command root, Function<List<Path>, Problems> plugins) {
    controlPipe = args.stream().findFirst().flatMap(ControlPipe::ofArgument);
    typed = args.subList(controlPipe.isPresent() ? 1 : 0, args.size());
    List<Word> words = split(typed);
    problems = plugins.apply(jarsAmong(words));
    enter(root);
    for (Deque<Word> left = new ArrayDeque<>(words); !left.isEmpty(); ) {
      Word word = left.remove();
      if (word.isOption()) {
        takeOption(word, left);
      } else {
        takeParameter(word.text());
      }
    }
    List<Command.Parameter> wanted = command().parameters();
    if (parameters.size() < wanted.size()) {
      mistakes.add("Missing required parameter: '" + wanted.get(parameters.size()).label() + "'");
    }
    if (!mistakes.isEmpty() && !wantsHelp && !wantsVersion) {
      throw mistake(mistakes.get(0));
    }
  }

  /** Returns the words as the user typed them. */
  public List<String> typed() {
    return typed;
  }

  /** Returns bco's own problems, and those of the plugins. */
  public Problems problems() {
    return problems;
  }

  /** Returns the commands from bco itself down to the one that is to run. */
  public List<Command> chain() {
    return chain;
  }

  public Command command() {
    return chain.get(chain.size() - 1);
  }

  public boolean wantsHelp() {
    return wantsHelp;
  }

  public boolean wantsVersion() {
    return wantsVersion;
  }

  public String parameter(int index) {
    return parameters.get(index);
  }

  /** Returns a new reader of the options that are given once. A flag is "true" or absent. */
  public Options options() {
    Map<String, String> single = new LinkedHashMap<>();
    options.forEach(
        (name, values) -> {
          boolean isFlag = requireNonNull(declared.get("--" + name)).label().equals(FLAG);
          if (!command().repeats(name) && !(isFlag && values.contains("false"))) {
            single.put(name, values.get(0));
          }
        });
    return new Options(single);
  }

  /** Returns the values of an option that may be repeated. */
  public List<String> all(String option) {
    return options.getOrDefault(option, List.of());
  }

  Optional<ControlPipe> controlPipe() {
    return controlPipe;
  }

  InputException mistake(String what) {
    return new InputException(
        chain.stream()
            .map(Command::name)
            .collect(Collectors.joining(" ", what + " (see '", " --help')")));
  }

  private static List<Word> split(List<String> args) {
    int end = args.indexOf("--");
    List<Word> words = new ArrayList<>();
    for (int at = 0; at < args.size(); at++) {
      if (at != end) {
        words.add(Word.of(args.get(at), end < 0 || at < end));
      }
    }
    return words;
  }

  private static List<Path> jarsAmong(List<Word> words) {
    List<Path> jars = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      Word word = words.get(at);
      if (word.isOption() && word.name().equals("--" + PLUGIN)) {
        String jar =
            word.value() != null || ++at == words.size() ? word.value() : words.get(at).text();
        Optional.ofNullable(jar).map(Path::of).ifPresent(jars::add);
      }
    }
    return jars;
  }

  private void enter(Command command) {
    chain.add(command);
    for (OptionHelp option : command.options(problems)) {
      declared.put("--" + option.name(), option);
    }
  }

  private void takeParameter(String word) {
    List<Command> below = command().subcommands(problems);
    for (Command command : below) {
      if (command.name().equals(word)) {
        enter(command);
        return;
      }
    }
    if (parameters.size() < command().parameters().size()) {
      parameters.add(word);
    } else {
      mistakes.add(
          "unexpected argument "
              + Words.quote(word)
              + Words.suggestion(word, below.stream().map(Command::name).toList()));
    }
  }

  private void takeOption(Word word, Deque<Word> following) {
    OptionHelp option = declared.get(word.name());
    if (HELP.contains(word.text())) {
      wantsHelp = true;
    } else if (VERSION.contains(word.text())) {
      wantsVersion = true;
    } else if (option == null) {
      mistakes.add(
          "unknown option "
              + Words.quote(word.text())
              + Words.suggestion(word.name(), declared.keySet()));
    } else {
      List<String> values = options.computeIfAbsent(option.name(), name -> new ArrayList<>());
      values.add(option.label().equals(FLAG) ? flagOf(word) : valueOf(word, following));
      if (values.size() > 1 && !command().repeats(option.name())) {
        mistakes.add("option '" + word.name() + "' should be specified only once");
      }
    }
  }

  private String flagOf(Word word) {
    String value = word.value() == null ? "true" : word.value().toLowerCase(Locale.ROOT);
    if (!value.matches("true|false|")) {
      mistakes.add(
          "Invalid value for option '"
              + word.name()
              + "': "
              + Words.quote(value)
              + " is not a boolean");
    }
    return Boolean.toString(value.equals("true"));
  }

  private String valueOf(Word word, Deque<Word> following) {
    if (word.value() != null) {
      return word.value();
    }
    Word next = following.peek();
    if (next == null
        || (next.isOption() && (declared.containsKey(next.name()) || HELP.contains(next.text())))) {
      mistakes.add("Missing required parameter for option '" + word.name() + "'");
      return "";
    }
    return following.remove().text();
  }
}
