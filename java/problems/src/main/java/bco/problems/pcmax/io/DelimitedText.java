package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV or TSV file, without its blank rows and whatever stands above its header.
 *
 * @param header empty if the first row already has numbers
 * @param preamble the rows above the header
 */
record DelimitedText(
    String file, char delimiter, List<Row> preamble, List<String> header, List<Row> rows) {
  private static final int SAMPLE = 200;

  /** A row's cells, trimmed, without the empty ones at its end. */
  record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(DecimalMark::isNumber);
    }

    boolean looksLikeAComment() {
      return cell(0).startsWith("#");
    }

    /** A name such as #7 starts no comment if its row has a number. */
    boolean isComment() {
      return looksLikeAComment() && (!hasNumber() || cell(0).matches("(?s)#+(\\s.*)?"));
    }
  }

  /** Returns what separates the columns, if the file is a table and not just rows of numbers. */
  static Optional<Character> delimiterOf(Source source) {
    return Stream.of('\t', ';', ',')
        .filter(source::contains)
        .filter(
            delimiter -> {
              try {
                return arranged(source, delimiter, rowsOf(source, delimiter, SAMPLE)).isPlausible();
              } catch (InputException notThisOne) {
                return false;
              }
            })
        .findFirst();
  }

  static DelimitedText read(Source source, char delimiter) {
    return arranged(source, delimiter, rowsOf(source, delimiter, Integer.MAX_VALUE));
  }

  int width() {
    return header.isEmpty()
        ? rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0)
        : header.size();
  }

  /** Returns the column with this heading, in any case of letters, or −1. */
  int column(String heading) {
    return IntStream.range(0, header.size())
        .filter(column -> header.get(column).equalsIgnoreCase(heading.strip()))
        .findFirst()
        .orElse(-1);
  }

  String place(Row row) {
    return file + ":" + row.line() + ": ";
  }

  InputException expected(Row row, String what, String found) {
    return new InputException(
        place(row)
            + "expected "
            + what
            + ", found "
            + (found.isEmpty() ? "an empty cell" : Words.quote(found)));
  }

  /** Most rows have several cells, and either words among them or as many as a header has. */
  private boolean isPlausible() {
    List<Row> data = rows.stream().filter(row -> !row.isComment()).toList();
    long worded =
        data.stream()
            .filter(
                row ->
                    row.hasNumber()
                        && row.cells().stream()
                            .anyMatch(
                                cell ->
                                    cell.codePoints().anyMatch(Character::isLetter)
                                        && !cell.matches(
                                            "[\\d\\s.,;eE+-]*\\d[\\d\\s.,;eE+-]*(#.*)?")))
            .count();
    long headed =
        data.stream()
            .filter(
                row -> header.size() > 1 && row.cells().size() == header.size() && row.hasNumber())
            .count();
    return 2 * worded > data.size()
        || 4 * headed > 3L * data.size()
        || (header.size() > 1 && data.isEmpty());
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
        if (!cells.isEmpty()) {
          rows.add(new Row(line, List.copyOf(cells)));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          source.name() + ":" + line + ": expected a closing quote, found the end of the file");
    }
    return rows;
  }

  private static String trimmed(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u001a', ' ').strip();
  }
}
