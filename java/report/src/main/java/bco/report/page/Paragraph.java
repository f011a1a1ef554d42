package bco.report.page;

/** Plain text; a listing keeps its layout. */
public record Paragraph(String text, boolean listing) implements Block {
  public static Paragraph of(String text) {
    return new Paragraph(text, false);
  }
}
