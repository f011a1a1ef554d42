package bco.problems.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a file is, by the first piece of evidence that it shows, in the order of these constants.
 * Each problem claims files by this. Only a file of bare numbers is left to the problems, which see
 * whether its counts fit one of their headers.
 */
public enum FileKind {
  /** The header {@code p cnf}. */
  CNF("a SAT formula"),
  /** The header {@code p wcnf}, or hard clauses that start with {@code h}. */
  MAXSAT("a weighted MaxSAT formula, which bco does not solve"),
  /** The header {@code p p_cmax}. */
  CMAX("a P||Cmax instance"),
  /** TSPLIB's keywords. */
  TSPLIB("a TSPLIB file"),
  /** Brackets around the whole. */
  JSON("JSON, which bco does not read; write it as CSV, with a row for each task or place"),
  /**
   * As many rows as columns of numbers, and only zeros or blanks on the diagonal; or rows that are
   * named as the columns are.
   */
  MATRIX("a matrix of distances"),
  /** Headings for x and y, or for latitude and longitude. */
  COORDINATES("a table of coordinates"),
  /** No headings, and two numbers in each row, besides a name or a running number. */
  PAIRS("rows of two numbers"),
  /** The same, under a line with their count. */
  COUNTED_PAIRS("a list of points"),
  /** Rows with words or durations among their numbers, or with a header. */
  TABLE("a table"),
  /** None of these. */
  OTHER("numbers");

  private static final int HEAD_CHARACTERS = 1 << 18;
  private static final int FEWEST_PLACES = 3;

  /** Every problem asks about the same file. */
  private static final Map<Source, FileKind> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  public static FileKind of(Source file) {
    return KNOWN.computeIfAbsent(file, FileKind::evidenceIn);
  }

  /** The same, but it refuses what is known to be of no problem of bco's. */
  public static FileKind ofReadable(Source file) {
    FileKind kind = of(file);
    if (kind == MAXSAT || kind == JSON) {
      throw kind.refusal(file, "");
    }
    return kind;
  }

  public InputException refusal(Source file, String advice) {
    return new InputException(file.name() + " is " + description + advice);
  }

  /** Reads any file as rows and columns, even one of bare numbers. */
  public static DelimitedText tableOf(Source file) {
    return tableOf(file, DelimitedText::read);
  }

  private static DelimitedText tableOf(
      Source file, BiFunction<Source, Character, DelimitedText> reader) {
    return DelimitedText.delimiterOf(file)
        .map(delimiter -> reader.apply(file, delimiter))
        .orElseGet(() -> reader.apply(file, separatorOfNumbers(file)).belowTitle());
  }

  private static FileKind evidenceIn(Source file) {
    Tokens tokens = file.tokens();
    tokens.skipTitleAbove("(?i)[pch]");
    while (tokens.nextStartsWith('c') || tokens.nextStartsWith('C')) {
      tokens.skipLine();
    }
    String opening = (tokens.next() + " " + tokens.next()).toLowerCase(Locale.ROOT);
    if (opening.matches("p (w?cnf|p_cmax)")) {
      return opening.equals("p cnf") ? CNF : opening.equals("p wcnf") ? MAXSAT : CMAX;
    }
    String head = headOf(file);
    if (head.contains("h ")
        && Pattern.compile("(?m)^h(?: -?\\d+){1,99} 0\\s*$").matcher(head).find()) {
      return MAXSAT;
    }
    if (TsplibHeader.begins(file)) {
      return TSPLIB;
    }
    if (head.matches("(?s)\\s*(\\{\\s*[\"}]|\\[\\s*([\\[{\"\\]]|[-\\d.]+\\s*,)).*")) {
      return JSON;
    }
    // Most files are one number a line, and need not wait for the reader of tables.
    if (head.chars()
        .allMatch(
            character -> character == '\n' || character == '\r' || Character.isDigit(character))) {
      return OTHER;
    }
    Source top = new Source(file.name(), head.getBytes(UTF_8));
    try {
      return byShape(
          file, tableOf(top, DelimitedText::sample), DelimitedText.delimiterOf(top).isPresent());
    } catch (InputException noTable) {
      return OTHER;
    }
  }

  private static FileKind byShape(Source file, DelimitedText top, boolean isTable) {
    if (MatrixLayout.of(top).filter(layout -> layout.size() >= FEWEST_PLACES).isPresent()
        && MatrixLayout.of(tableOf(file)).filter(MatrixLayout::isSquare).isPresent()) {
      return MATRIX;
    }
    if (top.data().stream()
            .map(row -> row.cell(0))
            .distinct()
            .filter(name -> !name.isEmpty() && top.column(name) >= 0)
            .count()
        >= FEWEST_PLACES) {
      return MATRIX;
    }
    if (isTable
        && (top.columns(Heading.X).length * top.columns(Heading.Y).length > 0
            || top.columns(Heading.LATITUDE).length * top.columns(Heading.LONGITUDE).length > 0)) {
      return COORDINATES;
    }
    if (top.header().isEmpty() || !isTable) {
      DelimitedText rows = top.withoutCount();
      List<DelimitedText.Row> data = rows.data();
      boolean counted = data.size() < top.data().size();
      if (data.size() >= FEWEST_PLACES
          && data.stream().allMatch(row -> row.cells().size() == data.get(0).cells().size())
          && rows.numericColumns().length == 2) {
        boolean countsTheRest =
            top.data().get(0).cell(0).equals(Integer.toString(tableOf(file).data().size() - 1));
        // A first row such as "8 26" above 8 more is some other problem's header.
        if (counted == countsTheRest) {
          return counted ? COUNTED_PAIRS : PAIRS;
        }
      }
    }
    return isTable ? TABLE : OTHER;
  }

  private static char separatorOfNumbers(Source file) {
    String numbers =
        new BufferedReader(file.reader())
            .lines()
            .filter(line -> line.matches("\\s*\"?[-+]?\\.?\\d.*"))
            .limit(FEWEST_PLACES)
            .map(line -> line.replaceFirst("#.*", "").strip())
            .collect(Collectors.joining("\n"));
    // Commas beside other separators are decimal marks.
    return numbers.contains(";")
        ? ';'
        : numbers.contains("|")
            ? '|'
            : numbers.contains(",")
                    && !Pattern.compile("\\d[ \\t]+[-+]?\\d").matcher(numbers).find()
                ? ','
                : ' ';
  }

  /** Returns the whole lines at the top of a file, or the start of a first line that is longer. */
  private static String headOf(Source file) {
    char[] head = new char[HEAD_CHARACTERS];
    int length = 0;
    try (Reader reader = file.reader()) {
      for (int read = 0;
          read >= 0 && length < head.length;
          read = reader.read(head, length, head.length - length)) {
        length += read;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String text = new String(head, 0, length);
    return length < head.length || text.indexOf('\n') < 0
        ? text
        : text.substring(0, text.lastIndexOf('\n'));
  }
}
