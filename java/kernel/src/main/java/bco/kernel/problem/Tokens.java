package bco.kernel.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Reads the words and numbers of a {@link Source}. White space and semicolons separate them, and
 * {@code #} starts a comment that runs to the end of its line. Errors name the file and the line.
 */
public final class Tokens {
  private static final int DIGITS_THAT_FIT_A_LONG = 18;
  private static final int LONGEST_WORD = 256;
  private static final int MOST_TITLE_LINES = 3;
  private static final byte END_OF_FILE_MARK = 0x1a;

  private final String name;
  private final byte[] text;
  private int position;
  private int line = 1;
  private int lineOfLastToken = 1;

  Tokens(String name, byte[] text) {
    this.name = name;
    this.text = text;
  }

  /** Says whether another word follows. */
  public boolean hasNext() {
    while (position < text.length) {
      int blank = blankLength(position);
      if (text[position] == '#') {
        skipLine();
      } else if (blank == 0) {
        return true;
      } else {
        if (endsLine(position)) {
          line++;
        }
        position += blank;
      }
    }
    return false;
  }

  /** Returns the next word without taking it, or "" at the end. */
  public String peek() {
    return hasNext()
        ? new String(text, position, Math.min(endOfToken() - position, LONGEST_WORD), UTF_8)
        : "";
  }

  /** Says whether the next word starts with a character, without the cost of {@link #peek}. */
  public boolean nextStartsWith(char first) {
    return hasNext() && text[position] == first;
  }

  /** Takes the next word, or "" at the end. */
  public String next() {
    String word = peek();
    skip();
    return word;
  }

  /** Takes a whole number from min to max; {@code what} names it in the error otherwise. */
  public long nextNumber(String what, long min, long max) {
    if (hasNext()) {
      // Plain digits are nearly all the input there is, so they are read without making a String.
      int digits = text[position] == '-' ? position + 1 : position;
      int end = digits;
      long value = 0;
      while (end < text.length && end - position < DIGITS_THAT_FIT_A_LONG && isDigit(text[end])) {
        value = value * 10 + text[end++] - '0';
      }
      value = digits > position ? -value : value;
      if (end > digits && endsToken(end) && value >= min && value <= max) {
        lineOfLastToken = line;
        position = end;
        return value;
      }
    }
    OptionalLong value = Numerals.whole(peek());
    if (value.isEmpty() || value.getAsLong() < min || value.getAsLong() > max) {
      throw expected(what + " (a whole number" + Numerals.range(min, max) + ")");
    }
    next();
    return value.getAsLong();
  }

  /** Takes a whole number from min to max that fits an int. */
  public int nextInt(String what, int min, int max) {
    return (int) nextNumber(what, min, max);
  }

  /** Takes a decimal number from min to max, with a point or a comma, and perhaps an exponent. */
  public double nextReal(String what, double min, double max) {
    double value = peekDecimal().map(BigDecimal::doubleValue).orElse(Double.NaN);
    if (!(value >= min && value <= max)) {
      throw expected(
          what + " (a number from " + Words.number(min) + " to " + Words.number(max) + ")");
    }
    next();
    return value;
  }

  /** Returns the next word as a number with all its digits, if it is one, without taking it. */
  public Optional<BigDecimal> peekDecimal() {
    if (!hasNext()) {
      return Optional.empty();
    }
    long value = 0;
    int end = position;
    for (;
        end < text.length && end - position < DIGITS_THAT_FIT_A_LONG && isDigit(text[end]);
        end++) {
      value = value * 10 + text[end] - '0';
    }
    return endsToken(end) ? Optional.of(BigDecimal.valueOf(value)) : Numerals.decimal(peek());
  }

  /** Takes the next word, without the cost of making a String. */
  public void skip() {
    if (hasNext()) {
      lineOfLastToken = line;
      position = endOfToken();
    }
  }

  /** Refuses anything more in the file; {@code what} names what should have been the last of it. */
  public void expectEnd(String what) {
    if (hasNext()) {
      throw error(
          "expected the end of the file after "
              + what
              + ", found "
              + remaining()
              + " more, starting with "
              + Words.quote(peek()));
    }
  }

  /** Takes the line that the next word is on, from that word and with any {@code #} in it. */
  public String nextLine() {
    if (!hasNext()) {
      return "";
    }
    int start = position;
    lineOfLastToken = line;
    skipLine();
    return new String(text, start, position - start, UTF_8).strip();
  }

  /** Skips a title: up to three lines of words, if a line that starts like a number follows. */
  public void skipTitle() {
    skipTitleAbove("\"?[-+]?\\.?\\d.*");
  }

  /** Skips up to three lines, if the first word of the next then matches a regular expression. */
  public void skipTitleAbove(String firstWord) {
    int startPosition = position;
    int startLine = line;
    for (int skipped = 0; skipped <= MOST_TITLE_LINES && hasNext(); skipped++) {
      if (peek().matches(firstWord)) {
        return;
      }
      skipLine();
    }
    position = startPosition;
    line = startLine;
  }

  /** Returns the line of the next word, from 1. */
  public int line() {
    return hasNext() ? line : lineOfLastToken;
  }

  /** Skips what is left of the current line. */
  public void skipLine() {
    while (position < text.length && !endsLine(position)) {
      position++;
    }
  }

  /** Counts the words still to come, without taking them. */
  public int remaining() {
    Tokens ahead = new Tokens(name, text);
    ahead.position = position;
    int count = 0;
    for (; ahead.hasNext(); ahead.position = ahead.endOfToken()) {
      count++;
    }
    return count;
  }

  /** Returns an error that sets what was expected against the next word. */
  public InputException expected(String what) {
    return error(
        "expected "
            + what
            + ", found "
            + (hasNext() ? Words.quote(peek()) : "the end of the file"));
  }

  /** Returns an error at the line of the next word, for the caller to throw. */
  public InputException error(String message) {
    return new InputException(locate(message));
  }

  /** Puts the file and the line of the next word, or else of the last, before a message. */
  public String locate(String message) {
    return name + ":" + line() + ": " + message;
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  private int endOfToken() {
    int end = position;
    while (!endsToken(end)) {
      end++;
    }
    return end;
  }

  private boolean endsToken(int at) {
    return at == text.length || text[at] == '#' || blankLength(at) > 0;
  }

  private boolean endsLine(int at) {
    return text[at] == '\n'
        || (text[at] == '\r' && (at + 1 == text.length || text[at + 1] != '\n'));
  }

  private int blankLength(int at) {
    byte first = text[at];
    if (first == ' '
        || first == ';'
        || (first >= '\t' && first <= '\r')
        || first == END_OF_FILE_MARK) {
      return 1;
    }
    boolean noBreakSpace =
        first == (byte) 0xc2 && at + 1 < text.length && text[at + 1] == (byte) 0xa0;
    return noBreakSpace ? 2 : 0;
  }
}
