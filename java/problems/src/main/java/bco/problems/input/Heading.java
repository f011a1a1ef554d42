package bco.problems.input;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a column's heading says that the column holds. */
public enum Heading {
  /** Identifies a row, so it is never a length. */
  ID(
      "|#|unnamed:? ?\\d*|(.*[ _.-])?id|(job|task|item|order|user|node|city|point|array|p|u|g)[ _-]?id[ _-]?(raw)?|(task|job|item|order|row|line|ticket|serial|pos)?[ _-]?(no\\.?|nr\\.?|№|number|nummer|index|idx|key|code|#)|row|pos\\.?|sku|ticket|issue"),
  NAME(
      "(task|job|item|order|test)?[ _-]?name|task|job|item|order|aufgabe|tâche|tarea|úkol|zadatak"),
  /** Of several columns of numbers, this one is meant. */
  LENGTH(
      "(length|duration|elapsed(raw)?|run[ _-]?time|processing[ _-]?time|dauer|durée|duración|durata|länge)([ _(\\[].*)?"),
  UNIT_OR_SIZE(
      "(.*[ _(\\[])?(time|size|weight|cost|effort|estimate|days?|hours?|hrs|h|minutes?|mins?|seconds?|secs?|s|ms|stunden|minuten|sekunden|heures|horas|h+:mm|m+:ss)[)\\]]?"),
  QUANTITY(
      "quantity|qty\\.?|demand|copies|pieces|pcs\\.?|anzahl|menge|stück(zahl)?|quantité|cantidad|quantità|quantidade|aantal|antal|ilość|počet|količina|количество|数量"),
  /** May be a quantity, or any other count. */
  COUNT("count|amount|times|repeats?|repetitions|multiplicity|frequency"),
  X(
      "x|x[ _-]?(coord(inate)?|pos(ition)?)\\.?|(coord|pos|point)[ _-]?x|easting|x[ _]?[(\\[].*|x_k?m"),
  Y(
      "y|y[ _-]?(coord(inate)?|pos(ition)?)\\.?|(coord|pos|point)[ _-]?y|northing|y[ _]?[(\\[].*|y_k?m"),
  Z("z|z[ _-]?(coord(inate)?|pos(ition)?)\\.?|(coord|pos|point)[ _-]?z|z[ _]?[(\\[].*|z_k?m"),
  LATITUDE("(.*[ _.-])?(lat|latitude?|breitengrad|breite|latitudine)([ _(\\[].*)?"),
  LONGITUDE("(.*[ _.-])?(lon|lng|long|longitude?|längengrad|longitudine)([ _(\\[].*)?");

  private final Pattern form;

  Heading(String form) {
    this.form = Pattern.compile(form, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  public boolean names(String heading) {
    return form.matcher(heading).matches() || (this == ID && heading.matches(".*\\p{Ll}I[Dd]"));
  }

  public static boolean isKnown(String heading) {
    return !heading.isEmpty() && Arrays.stream(values()).anyMatch(kind -> kind.names(heading));
  }
}
