package bco.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bco.report.chart.Axis;
import bco.report.chart.LinePlot;
import bco.report.chart.Svg;
import bco.solver.record.OutputFile;
import com.samskivert.mustache.Mustache;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole report.
 *
 * @param answer the sentences that open it
 * @param beside what else is on the first screen; the chapters are folded away if there is any
 * @param warnings what is missing or was left out
 */
public record Page(
    String title,
    String subtitle,
    List<Finding> answer,
    List<Block> beside,
    List<String> warnings,
    List<Chapter> chapters) {
  private static final int MOST_ROWS = 200;
  private static final int LONGEST_UNBROKEN = 20;
  private static final int MOST_ROOMY_COLUMNS = 11;
  private static final String NO_FONTS =
      "The figures are left out, because this Java cannot load fonts. Install a full JDK with fontconfig and a font, or build the report on another machine.";

  /**
   * Writes the page.
   *
   * @param exports where its tables and figures go as files of their own, if anywhere
   */
  public void write(Path file, @Nullable Exports exports, Consumer<String> onWarning) {
    boolean canDraw = canDraw();
    List<String> allWarnings = new ArrayList<>(warnings);
    if (!canDraw) {
      onWarning.accept(NO_FONTS);
      allWarnings.add(NO_FONTS);
    }
    Function<List<Block>, List<Map<String, Object>>> rendered =
        blocks ->
            blocks.stream()
                .filter(
                    block ->
                        block instanceof Table table
                            ? table.size() > 0
                            : canDraw || !(block instanceof Figure))
                .map(block -> render(block, exports))
                .toList();
    List<Map<String, Object>> shown = new ArrayList<>();
    for (Chapter chapter : chapters) {
      List<Map<String, Object>> blocks = rendered.apply(chapter.blocks());
      if (!blocks.isEmpty()) {
        shown.add(Map.of("heading", chapter.title(), "anchor", chapter.anchor(), "blocks", blocks));
      }
    }
    Map<String, Object> model =
        Map.of(
            "title",
            title,
            "subtitle",
            subtitle,
            "answer",
            answer.stream()
                .map(finding -> Map.of("question", finding.question(), "text", finding.text()))
                .toList(),
            "first",
            Map.of("blocks", rendered.apply(beside)),
            "open",
            beside.isEmpty(),
            "warnings",
            allWarnings,
            "chapters",
            shown,
            "exported",
            exports != null);
    new OutputFile(file)
        .write(
            out -> {
              try (InputStreamReader page = template("page")) {
                Mustache.compiler().withLoader(Page::template).compile(page).execute(model, out);
              }
            });
  }

  private static InputStreamReader template(String name) {
    return new InputStreamReader(
        requireNonNull(Page.class.getResourceAsStream(name + ".mustache")), UTF_8);
  }

  /** A bare JDK on a compute node may lack the libraries that measure text. */
  private static boolean canDraw() {
    System.setProperty("java.awt.headless", "true");
    try {
      Svg.draw(
          "probe",
          "probe",
          List.of(new LinePlot("", Axis.linear("x"), Axis.linear("y"), List.of())),
          1,
          100,
          100);
      return true;
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      return false;
    }
  }

  private static Map<String, Object> render(Block block, @Nullable Exports exports) {
    if (block instanceof Paragraph paragraph) {
      return Map.of(
          paragraph.listing() ? "listing" : "paragraph", Map.of("text", paragraph.text()));
    }
    if (block instanceof Figure figure) {
      String svg = figure.svg();
      if (exports != null) {
        exports.write("figures", figure.name() + ".svg", out -> out.write(svg));
      }
      return Map.of(
          "figure", Map.of("name", figure.name(), "caption", figure.caption(), "svg", svg));
    }
    Table table = (Table) block;
    if (exports != null) {
      exports.write("tables", table.name() + ".csv", out -> TableFormats.csv(table, out));
      exports.write("tables", table.name() + ".tex", out -> TableFormats.latex(table, out));
    }
    Grid grid = table.shown(MOST_ROWS);
    List<Map<String, Object>> columns =
        IntStream.range(0, grid.columns().size())
            .mapToObj(
                column ->
                    Map.<String, Object>of(
                        "text", grid.columns().get(column), "numeric", grid.isNumeric(column)))
            .toList();
    List<Map<String, Object>> rows =
        grid.rows().stream()
            .map(
                row ->
                    Map.<String, Object>of(
                        "entries",
                        row.stream()
                            .map(
                                value ->
                                    Map.of(
                                        "text",
                                        value.shown(),
                                        "numeric",
                                        value.numeric(),
                                        "long",
                                        !value.numeric()
                                            && value.shown().length() > LONGEST_UNBROKEN))
                            .toList()))
            .toList();
    return Map.of(
        "table",
        Map.of(
            "name",
            table.name(),
            "caption",
            table.caption() + TableFormats.cut(table, grid),
            "wide",
            columns.size() > MOST_ROOMY_COLUMNS,
            "columns",
            columns,
            "rows",
            rows));
  }
}
