package bco.problems.input;

import java.util.regex.Pattern;

/** The words that mark a row as a total or an average of others. */
public final class SummaryLabel {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?<!\\p{L})((grand ?|sub-? ?|sous-)?tota+l(s|e|t|en|i|aux)?|sum|s[ou]m+[ae]|som|overall|all|(ins)?gesamt\\p{L}*|zwischensumme|ergebnis|celkem|spolu|razem|łącznie|ukupno|skupaj|zbir|součet|összesen|yhteensä|i alt|kokku|toplam|jumlah|tổng|итого?|всего|сумма|разом|укупно|общо|σύνολο|المجموع|סה\"כ|कुल"
              + "|average|avg|mean|median|durchschnitt|mittelwert|moyenne|m[eé]dia|promedio|gemiddeld\\p{L}*|průměr|średnia|prosek|prosjek|átlag|keskiarvo|medel\\p{L}*|gennemsnit|ortalama|среднее|min(imum)?|max(imum)?|count)(?!\\p{L})"
              + "|[合总總小]计|[合总総總小]計|平均|합계|총계|평균|รวม|[Σ∑Ø⌀]",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  private SummaryLabel() {}

  public static boolean isIn(String cell) {
    return LABEL.matcher(cell).find();
  }

  public static boolean isAllOf(String cell) {
    return LABEL.matcher(cell.replaceFirst("[:. ]+$", "")).matches();
  }
}
