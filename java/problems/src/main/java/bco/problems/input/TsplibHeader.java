package bco.problems.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code KEY : VALUE} lines of a TSPLIB file, up to its next section. */
public final class TsplibHeader {
  private static final Pattern ENTRY =
      Pattern.compile("([A-Za-z_]+)\\s*:?\\s*(.*)", Pattern.DOTALL);
  private static final List<String> KEYS =
      List.of(
          "NAME",
          "TYPE",
          "COMMENT",
          "DIMENSION",
          "CAPACITY",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "EDGE_DATA_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE");
  private static final int MOST_LINES_BEFORE_A_KEY = 10;

  private final Source source;
  private final Tokens tokens;
  private final Consumer<String> warnings;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();

  public TsplibHeader(Source source, Tokens tokens, Consumer<String> warnings) {
    this.warnings = warnings;
    this.source = source;
    this.tokens = tokens;
    skipTitle(tokens);
  }

  public static boolean begins(Source source) {
    Tokens tokens = source.tokens();
    skipTitle(tokens);
    for (int keys = 0; isKey(tokens) || isOtherKey(tokens); keys++) {
      if (keyOf(tokens).equals("DIMENSION") || (keys > 0 && keyOf(tokens).equals("TYPE"))) {
        return true;
      }
      tokens.skipLine();
    }
    return keyOf(tokens).endsWith("_SECTION");
  }

  /** Reads entries, and takes and returns the section name after them; at the end, "EOF". */
  public String nextSection() {
    while (isKey(tokens) || isOtherKey(tokens)) {
      String key = keyOf(tokens);
      if (!isKey(tokens)) {
        warnings.accept(
            tokens.locate("ignored " + Words.quote(key) + ", which is no keyword of TSPLIB"));
      }
      lines.put(key, tokens.line());
      Matcher entry = ENTRY.matcher(tokens.nextLine());
      values.put(key, entry.matches() ? entry.group(2) : "");
    }
    String section = tokens.hasNext() ? keyOf(tokens) : "EOF";
    if (!section.equals("EOF") && !section.endsWith("_SECTION")) {
      throw tokens.expected("a TSPLIB keyword or EOF");
    }
    tokens.next();
    if (tokens.peek().equals(":")) {
      tokens.next();
    }
    return section;
  }

  public String text(String key) {
    return values.getOrDefault(key, "");
  }

  /** Returns the first word of a value, which must be one of these. */
  public String choice(String key, List<String> choices) {
    String word = firstWord(key).toUpperCase(Locale.ROOT);
    if (!choices.contains(word)) {
      throw expected(key, (choices.size() > 1 ? "one of " : "") + String.join(", ", choices));
    }
    return word;
  }

  public int dimension(int most) {
    try {
      return new Source("", firstWord("DIMENSION").getBytes(UTF_8)).tokens().nextInt("", 1, most);
    } catch (InputException e) {
      throw expected("DIMENSION", "a whole number from 1 to " + most);
    }
  }

  private String firstWord(String key) {
    return text(key).replaceFirst("(?s)[\\s\\u00a0#].*", "");
  }

  private InputException expected(String key, String what) {
    return values.containsKey(key)
        ? new InputException(
            source.name()
                + ":"
                + lines.get(key)
                + ": expected "
                + what
                + " as "
                + key
                + ", found "
                + Words.quote(text(key)))
        : tokens.error("expected a line '" + key + " : ...' above this section, found none");
  }

  private static void skipTitle(Tokens tokens) {
    for (int line = 0;
        line < MOST_LINES_BEFORE_A_KEY
            && !isKey(tokens)
            && !keyOf(tokens).endsWith("_SECTION")
            && !tokens.peek().matches("[-+.\\d]*");
        line++) {
      tokens.skipLine();
    }
  }

  private static boolean isKey(Tokens tokens) {
    return KEYS.contains(keyOf(tokens));
  }

  private static boolean isOtherKey(Tokens tokens) {
    return tokens.peek().matches("[A-Za-z]\\w*:.*|[A-Z][A-Z_]+")
        && !keyOf(tokens).matches("EOF|.*_SECTION");
  }

  private static String keyOf(Tokens tokens) {
    return tokens.peek().replaceFirst("(?s):.*", "").toUpperCase(Locale.ROOT);
  }
}
