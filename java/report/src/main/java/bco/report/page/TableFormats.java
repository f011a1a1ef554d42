package bco.report.page;

import bco.kernel.problem.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables as CSV, LaTeX and terminal text. In each, a user's text stays text. */
public final class TableFormats {
  private static final int MOST_LATEX_ROWS = 2000;
  private static final int MOST_TEXT_ROWS = 60;
  private static final int ROWS_ON_A_PAGE = 40;
  private static final Map<Character, String> LATEX =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('[', "{[}"),
          Map.entry('*', "{*}"),
          Map.entry('–', "--"),
          Map.entry('∞', "$\\infty$"),
          Map.entry('×', "$\\times$"),
          Map.entry('η', "$\\eta$"),
          Map.entry('ε', "$\\varepsilon$"),
          Map.entry('χ', "$\\chi$"),
          Map.entry('²', "$^2$"),
          Map.entry('−', "$-$"));

  private TableFormats() {}

  static void csv(Table table, Writer out) throws IOException {
    Grid grid = table.raw();
    CSVPrinter printer = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(out);
    printer.printRecord(grid.columns().stream().map(TableFormats::inert));
    for (List<Value> row : grid.rows()) {
      printer.printRecord(
          row.stream().map(value -> value.numeric() ? value.raw() : inert(value.raw())));
    }
  }

  /** Keeps a spreadsheet from running text as a formula. */
  private static String inert(String text) {
    return text.stripLeading().matches("(?s)[=+@-].*") ? "'" + text : text;
  }

  static void latex(Table table, Writer out) throws IOException {
    Grid grid = table.shown(MOST_LATEX_ROWS);
    boolean isLong = grid.rows().size() > ROWS_ON_A_PAGE;
    String layout =
        IntStream.range(0, grid.columns().size())
            .mapToObj(column -> grid.isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining());
    String caption =
        "\\caption{"
            + escape(table.caption() + cut(table, grid))
            + "}\\label{tab:"
            + table.name()
            + "}";
    out.write(
        isLong
            ? "% Needs the booktabs, longtable and lscape packages.\n\\begin{landscape}\\tiny\\setlength{\\tabcolsep}{2pt}\n\\begin{longtable}{"
                + layout
                + "}\n"
                + caption
                + "\\\\\n"
            : "% Needs the booktabs and graphicx packages.\n\\begin{table}\n\\centering\n"
                + caption
                + "\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{"
                + layout
                + "}\n");
    out.write(
        "\\toprule\n"
            + latexRow(grid.columns().stream())
            + "\\midrule\n"
            + (isLong ? "\\endhead\n" : ""));
    for (List<Value> row : grid.rows()) {
      out.write(
          latexRow(
              row.stream()
                  .map(
                      value -> value.numeric() ? value.shown().replace('-', '−') : value.shown())));
    }
    out.write(
        "\\bottomrule\n"
            + (isLong
                ? "\\end{longtable}\n\\end{landscape}\n"
                : "\\end{tabular}}\n\\end{table}\n"));
  }

  private static String latexRow(Stream<String> entries) {
    return entries.map(TableFormats::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    Words.printable(text)
        .chars()
        .forEach(
            c ->
                escaped.append(
                    LATEX.getOrDefault(
                        (char) c, ("&%$#_{}".indexOf(c) >= 0 ? "\\" : "") + (char) c)));
    return escaped.toString();
  }

  public static String text(Table table) {
    Grid grid = table.shown(MOST_TEXT_ROWS);
    List<List<String>> lines =
        Stream.concat(
                Stream.of(grid.columns()),
                grid.rows().stream()
                    .map(row -> row.stream().map(value -> Words.printable(value.shown())).toList()))
            .toList();
    String format =
        IntStream.range(0, grid.columns().size())
            .mapToObj(
                column ->
                    "%"
                        + (grid.isNumeric(column) ? "" : "-")
                        + lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(1)
                        + "s")
            .collect(Collectors.joining("  "));
    return lines.stream()
            .map(line -> String.format(format, line.toArray()).stripTrailing() + "\n")
            .collect(Collectors.joining())
        + (cut(table, grid).isEmpty() ? "" : cut(table, grid).strip() + "\n");
  }

  /** Returns a sentence on the rows left out, or "". */
  static String cut(Table table, Grid grid) {
    return grid.rows().size() == table.size()
        ? ""
        : " The first "
            + grid.rows().size()
            + " of "
            + table.size()
            + " rows; tables/"
            + table.name()
            + ".csv has all.";
  }
}
