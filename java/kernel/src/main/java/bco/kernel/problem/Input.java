package bco.kernel.problem;

import java.util.function.Consumer;

/**
 * A file to read as an instance.
 *
 * @param format one of the problem's formats, as named by the user or detected
 * @param options holds the problem's reading options, among others
 * @param warnings hears of oddities that do not stop the file from being read
 */
public record Input(Source source, String format, Options options, Consumer<String> warnings) {
  /** Returns a new reader of the file's words and numbers. */
  public Tokens tokens() {
    return source.tokens();
  }
}
