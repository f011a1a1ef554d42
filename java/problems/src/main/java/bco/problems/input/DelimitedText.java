package bco.problems.input;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table of text, without its blank rows and whatever stands above its header.
 *
 * @param delimiter a space for columns that white space parts, and {@link #NONE} for a single
 *     column
 * @param header empty if the first row already has numbers
 * @param preamble the rows above the header
 */
public record DelimitedText(
    String file,
    char delimiter,
    List<Row> preamble,
    List<String> header,
    long headerLine,
    List<Row> rows) {
  public static final char NONE = '\n';
  private static final int SAMPLE = 200;
  private static final Pattern SPACED_CELL =
      Pattern.compile("\"[^\"]*\"|#.*|(?:" + DurationText.WITH_UNITS + ")(?!\\S)|[^\\s\\u00a0]+");
  private static final Pattern RULE = Pattern.compile("[ :+|]*[-=]{2}[-= :+|]*");

  /** A row's cells, trimmed, without the empty ones at its end. */
  public record Row(long line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** A duration counts as one. */
    public boolean hasNumber() {
      return cells.stream().anyMatch(DelimitedText::isValue);
    }

    public boolean looksLikeAComment() {
      return cell(0).startsWith("#");
    }

    /** A name such as #7 starts no comment if its row has a number. */
    public boolean isComment() {
      return looksLikeAComment() && (!hasNumber() || cell(0).matches("(?s)#+(\\s.*)?"));
    }
  }

  public static boolean isValue(String cell) {
    return DecimalMark.isNumber(cell) || DurationText.isDuration(cell);
  }

  /** Returns what separates the columns, if the file is a table and not just rows of numbers. */
  public static Optional<Character> delimiterOf(Source source) {
    Map<Character, DelimitedText> tables = new LinkedHashMap<>();
    for (char delimiter : new char[] {'\t', ';', '|', ',', NONE, ' '}) {
      try {
        if (delimiter == NONE || source.contains(delimiter)) {
          tables.put(delimiter, sample(source, delimiter));
        }
      } catch (InputException notThisOne) {
        // Another may do.
      }
    }
    tables.values().removeIf(table -> !table.isPlausible());
    // A pipe may also be part of a name, and then the header has none.
    DelimitedText commas = tables.get(',');
    if (commas != null
        && !commas.header.isEmpty()
        && !String.join("", commas.header).contains("|")) {
      tables.remove('|');
    }
    return tables.values().stream()
        .min(Comparator.comparing(table -> table.data().isEmpty()))
        .map(DelimitedText::delimiter);
  }

  static DelimitedText sample(Source source, char delimiter) {
    return arranged(source, delimiter, rowsOf(source, delimiter, SAMPLE));
  }

  public static DelimitedText read(Source source, char delimiter) {
    return arranged(source, delimiter, rowsOf(source, delimiter, Integer.MAX_VALUE));
  }

  /** Returns the rows that are no comments. */
  public List<Row> data() {
    return rows.stream().filter(row -> !row.isComment()).toList();
  }

  /** Returns "" for a table without a header. */
  public String heading(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  public boolean isHeaded(int column, Heading kind) {
    return column < header.size() && kind.names(header.get(column));
  }

  public int[] columns(Heading kind) {
    return IntStream.range(0, header.size()).filter(column -> isHeaded(column, kind)).toArray();
  }

  /** Returns the column that an option names, by heading or by number. */
  public int chosen(String option, String name) {
    int column = column(name);
    if (column < 0 && name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) <= width()) {
      return Integer.parseInt(name) - 1;
    }
    if (column < 0) {
      throw InputException.ofOption(
          option,
          (width() == 0
                  ? "needs a table, and there is none"
                  : "must be one of " + described(IntStream.range(0, width())))
              + " in "
              + file
              + ", not "
              + Words.quote(name));
    }
    return column;
  }

  public String described(int column) {
    return heading(column).isEmpty() ? "column " + (column + 1) : Words.quote(heading(column));
  }

  public String described(IntStream columns) {
    return columns.limit(20).mapToObj(this::described).collect(Collectors.joining(", "));
  }

  /**
   * Half of the cells that are filled will do, so that a mistyped or missing one is reported at its
   * line.
   */
  public boolean holds(int column, Predicate<String> kind) {
    List<String> filled =
        data().stream()
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty())
            .limit(SAMPLE)
            .toList();
    return !filled.isEmpty() && 2 * filled.stream().filter(kind).count() >= filled.size();
  }

  /** Says whether a column numbers the rows, from 0 or 1. */
  public boolean counts(int column) {
    List<Row> data = data();
    int first = !data.isEmpty() && data.get(0).cell(column).equals("0") ? 0 : 1;
    return data.size() > 1
        && IntStream.range(0, data.size())
            .allMatch(at -> data.get(at).cell(column).matches((first + at) + "(\\.0+)?"));
  }

  /**
   * Returns the columns of plain numbers that are no ids: by their heading or, beside two others,
   * by running on.
   */
  public int[] numericColumns() {
    int[] numeric =
        IntStream.range(0, width())
            .filter(column -> holds(column, DecimalMark::isNumber) && !isHeaded(column, Heading.ID))
            .toArray();
    return numeric.length > 2 && counts(numeric[0])
        ? Arrays.copyOfRange(numeric, 1, numeric.length)
        : numeric;
  }

  /** Returns the table without a first row that is a lone number above wider ones. */
  public DelimitedText withoutCount() {
    List<Row> data = data();
    boolean counted =
        data.size() > 1
            && data.get(0).cells().size() == 1
            && data.get(1).cells().size() > 1
            && data.get(0).cell(0).matches("\\d+");
    return counted
        ? new DelimitedText(
            file, delimiter, preamble, header, headerLine, data.subList(1, data.size()))
        : this;
  }

  /**
   * For rows of bare numbers: those at the top that begin with a word are a title, whatever else
   * they have.
   */
  DelimitedText belowTitle() {
    int titles =
        (int) rows.stream().takeWhile(row -> row.cell(0).matches("(?s)[\\p{L}#].*")).count();
    return new DelimitedText(
        file,
        delimiter,
        Stream.concat(preamble.stream(), rows.stream().limit(titles)).toList(),
        header,
        headerLine,
        rows.subList(titles, rows.size()));
  }

  /** Returns the decimal mark of some columns. */
  public DecimalMark markOf(List<Row> some, Options options, int... columns) {
    List<String> numbers = new ArrayList<>();
    List<Row> places = new ArrayList<>();
    for (Row row : some) {
      Arrays.stream(columns)
          .mapToObj(row::cell)
          .flatMap(
              cell -> DecimalMark.isNumber(cell) ? Stream.of(cell) : DurationText.numbersIn(cell))
          .forEach(
              number -> {
                numbers.add(number);
                places.add(row);
              });
    }
    return DecimalMark.of(numbers, delimiter == ';', options, at -> place(places.get(at)));
  }

  /** A comma without quotes in a name or a number would shift the cells. */
  public void requireNoWiderThan(int width, Row row) {
    if (row.cells().size() > width) {
      throw expected(
          row, Words.count(width, "cell"), String.join(String.valueOf(delimiter), row.cells()));
    }
  }

  /** Returns the table with its first row for a header. */
  public DelimitedText headedByFirstRow() {
    Row first = data().get(0);
    return new DelimitedText(
        file,
        delimiter,
        preamble,
        first.cells(),
        first.line(),
        rows.subList(rows.indexOf(first) + 1, rows.size()));
  }

  public int width() {
    return header.isEmpty()
        ? rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0)
        : header.size();
  }

  /** Returns the column with this heading, in any case of letters, or −1. */
  public int column(String heading) {
    return IntStream.range(0, header.size())
        .filter(column -> header.get(column).equalsIgnoreCase(heading.strip()))
        .findFirst()
        .orElse(-1);
  }

  public String place(Row row) {
    return file + ":" + row.line() + ": ";
  }

  public InputException expected(Row row, String what, String found) {
    return new InputException(
        place(row)
            + "expected "
            + what
            + ", found "
            + (found.isEmpty() ? "an empty cell" : Words.quote(found)));
  }

  /** Most rows have several cells, and either words among them or as many as a header has. */
  private boolean isPlausible() {
    List<Row> data = data();
    if (delimiter == NONE) {
      // Bare numbers are a list, unless they are headed as ids.
      return data.stream().anyMatch(row -> DurationText.isDuration(row.cell(0)))
          ? holds(0, DelimitedText::isValue)
          : !heading(0).isEmpty() && isHeaded(0, Heading.ID) && !heading(0).equals("#");
    }
    long worded = data.stream().filter(DelimitedText::isWorded).count();
    long headed =
        data.stream()
            .filter(
                row -> header.size() > 1 && row.cells().size() == header.size() && row.hasNumber())
            .count();
    if (delimiter == ' ') {
      // Prose and logs have words among numbers too, but also longer rows of numbers alone.
      int widest =
          data.stream()
              .filter(DelimitedText::isWorded)
              .mapToInt(row -> row.cells().size())
              .max()
              .orElse(0);
      // A title above rows of numbers may happen to have as many words.
      return data.size() > 1
          && ((2 * worded > data.size()
                  && data.stream().noneMatch(row -> row.hasNumber() && row.cells().size() > widest))
              || (4 * headed > 3L * data.size()
                  && header.stream()
                      .anyMatch(
                          heading ->
                              Heading.isKnown(heading)
                                  && !Heading.NAME.names(heading)
                                  && !Heading.UNIT_OR_SIZE.names(heading))));
    }
    boolean knownHeader =
        header.stream().anyMatch(Heading::isKnown)
            && headed > 0
            && data.stream().allMatch(row -> row.cells().size() <= header.size());
    return knownHeader
        || 2 * worded > data.size()
        || 4 * headed > 3L * data.size()
        || (header.size() > 1 && data.isEmpty());
  }

  private static boolean isWorded(Row row) {
    return row.hasNumber()
        && row.cells().size() > 1
        && row.cells().stream()
            .anyMatch(
                cell ->
                    cell.codePoints()
                            .anyMatch(
                                character -> Character.isLetter(character) || character == ':')
                        && !cell.matches("[\\d\\s.,;eE+-]*\\d[\\d\\s.,;eE+-]*(#.*)?"));
  }

  private static DelimitedText arranged(Source source, char delimiter, List<Row> all) {
    // A title may have a number in it, but is narrower than the rows below.
    int usualWidth =
        all.stream()
            .limit(SAMPLE)
            .filter(row -> row.hasNumber() && !row.isComment())
            .collect(
                Collectors.groupingBy(
                    row -> row.cells().size(), TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(2);
    int headerAt = -1;
    for (int at = 0; at < all.size(); at++) {
      Row row = all.get(at);
      boolean wide = row.cells().size() >= usualWidth;
      if (wide && row.hasNumber() && !row.isComment()) {
        break;
      }
      if (wide
          && !row.hasNumber()
          && (headerAt < 0 || (!row.looksLikeAComment() && isTitle(all.get(headerAt), row)))) {
        headerAt = at;
      }
    }
    int first = headerAt + 1;
    while (headerAt < 0
        && first < all.size()
        && (!all.get(first).hasNumber() || all.get(first).isComment())) {
      first++;
    }
    return new DelimitedText(
        source.name(),
        delimiter,
        all.subList(0, headerAt < 0 ? first : headerAt),
        headerAt < 0 ? List.of() : all.get(headerAt).cells(),
        headerAt < 0 ? 0 : all.get(headerAt).line(),
        all.subList(first, all.size()));
  }

  /** Of two rows of words, the lower is the header, unless it is a task whose length is amiss. */
  private static boolean isTitle(Row upper, Row lower) {
    return upper.looksLikeAComment()
        || upper.cells().size() != lower.cells().size()
        || lower.line() > upper.line() + 1
        || upper.cells().stream()
            .anyMatch(
                cell ->
                    cell.chars().anyMatch(Character::isDigit) || cell.split(" ", -1).length > 2);
  }

  private static List<Row> rowsOf(Source source, char delimiter, int most) {
    if (delimiter == ' ' || delimiter == NONE) {
      return spacedRowsOf(source, delimiter, most);
    }
    List<Row> rows = new ArrayList<>();
    long line = 1;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .setTrailingData(true)
            .get();
    try (CSVParser parser = format.parse(source.reader())) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < most && records.hasNext();
          line = parser.getCurrentLineNumber() + 1) {
        List<String> cells =
            new ArrayList<>(records.next().stream().map(DelimitedText::trimmed).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty() && !RULE.matcher(String.join("|", cells)).matches()) {
          rows.add(new Row(line, List.copyOf(cells)));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          source.name() + ":" + line + ": expected a closing quote, found the end of the file");
    }
    return rows;
  }

  /** A rule of dashes under the header, as sacct prints it, gives the columns' places. */
  private static List<Row> spacedRowsOf(Source source, char delimiter, int most) {
    List<String> lines = new BufferedReader(source.reader()).lines().limit(most).toList();
    List<MatchResult> ruled =
        lines.stream()
            .limit(SAMPLE)
            .filter(line -> line.matches(" *-+( +-+){1,99} *"))
            .limit(1)
            .flatMap(line -> Pattern.compile("-+").matcher(line).results())
            .toList();
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      if (trimmed(line).isEmpty() || RULE.matcher(line).matches()) {
        continue;
      }
      Stream<String> cells =
          delimiter == NONE
              ? Stream.of(line)
              : ruled.isEmpty()
                  ? SPACED_CELL
                      .matcher(line)
                      .results()
                      .map(MatchResult::group)
                      .filter(cell -> !cell.startsWith("#") || line.strip().startsWith("#"))
                  : IntStream.range(0, ruled.size())
                      .mapToObj(
                          column ->
                              line.substring(
                                  Math.min(
                                      line.length(), column == 0 ? 0 : ruled.get(column - 1).end()),
                                  column + 1 == ruled.size()
                                      ? line.length()
                                      : Math.min(line.length(), ruled.get(column).end())));
      rows.add(
          new Row(
              at + 1L, cells.map(cell -> trimmed(cell).replaceFirst("^\"(.*)\"$", "$1")).toList()));
    }
    return rows;
  }

  private static String trimmed(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u001a', ' ').strip();
  }
}
