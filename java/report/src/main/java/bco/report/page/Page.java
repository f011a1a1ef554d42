package bco.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bco.study.record.Folders;
import bco.study.record.OutputFile;
import com.samskivert.mustache.Mustache;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A whole report.
 *
 * @param answer the sentences that open it
 * @param warnings what is missing or was left out
 */
public record Page(
    String title,
    String subtitle,
    List<String> answer,
    List<String> warnings,
    List<Chapter> chapters) {
  private static final int MOST_ROWS = 200;

  /** Writes the page, and its tables into {@code tables/} beside it. */
  public void writeWithExports(Path file) {
    Path tables = file.resolveSibling("tables");
    Folders.create(tables);
    for (Block block : chapters.stream().flatMap(chapter -> chapter.blocks().stream()).toList()) {
      if (block instanceof Table table) {
        new OutputFile(tables.resolve(table.name() + ".csv"))
            .write(out -> TableFormats.csv(table, out));
        new OutputFile(tables.resolve(table.name() + ".tex"))
            .write(out -> TableFormats.latex(table, out));
      }
    }
    Map<String, Object> model =
        Map.of(
            "title",
            title,
            "subtitle",
            subtitle,
            "answer",
            answer,
            "warnings",
            warnings,
            "chapters",
            chapters.stream()
                .filter(chapter -> !chapter.blocks().isEmpty())
                .map(Page::model)
                .toList());
    new OutputFile(file)
        .write(
            out -> {
              try (InputStreamReader template =
                  new InputStreamReader(
                      requireNonNull(Page.class.getResourceAsStream("page.mustache")), UTF_8)) {
                Mustache.compiler().compile(template).execute(model, out);
              }
            });
  }

  private static Map<String, Object> model(Chapter chapter) {
    return Map.of(
        "heading",
        chapter.title(),
        "anchor",
        chapter.anchor(),
        "blocks",
        chapter.blocks().stream().map(Page::model).toList());
  }

  private static Map<String, Object> model(Block block) {
    if (block instanceof Paragraph paragraph) {
      return Map.of(
          paragraph.listing() ? "listing" : "paragraph", Map.of("text", paragraph.text()));
    }
    Table table = (Table) block;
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
                            .map(value -> Map.of("text", value.shown(), "numeric", value.numeric()))
                            .toList()))
            .toList();
    return Map.of(
        "table",
        Map.of(
            "name",
            table.name(),
            "caption",
            table.caption() + TableFormats.cut(table, grid),
            "columns",
            columns,
            "rows",
            rows));
  }
}
