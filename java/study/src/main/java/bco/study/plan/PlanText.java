package bco.study.plan;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Mends what people's editors and habits do to a plan, line for line, so that it is TOML. */
final class PlanText {
  private static final int MOST_TITLE_LINES = 3;

  /** Only a leading 0 shows that a comma marks a fraction, and does not separate two values. */
  private static final Pattern LONE_FRACTION =
      Pattern.compile("^([\\w\\s-]+=\\s*0),(\\d+\\s*(#.*)?)$");

  private static final Pattern SEMICOLON_LIST =
      Pattern.compile("^[\\w\\s-]+=\\s*\\[[\\d\\s,eE+-]+;[\\d\\s,;eE+-]+]");

  private PlanText() {}

  static String asToml(String text, Consumer<String> titles) {
    StringBuilder toml = new StringBuilder();
    int titleLines = 0;
    for (String given : text.lines().toList()) {
      String line = given.replaceAll("^[\\s\\u00a0]+|[\\s\\u00a0\\x1a]+$", "");
      if (line.contains("=") || line.startsWith("[")) {
        titleLines = MOST_TITLE_LINES;
      } else if (!line.isEmpty() && !line.startsWith("#") && titleLines++ < MOST_TITLE_LINES) {
        titles.accept(line);
        line = "";
      }
      line = LONE_FRACTION.matcher(line).replaceFirst("$1.$2");
      toml.append(
              SEMICOLON_LIST
                  .matcher(line)
                  .replaceFirst(list -> list.group().replace(',', '.').replace(';', ',')))
          .append('\n');
    }
    return toml.toString();
  }
}
