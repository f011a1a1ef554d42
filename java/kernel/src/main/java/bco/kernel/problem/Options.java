package bco.kernel.problem;

import bco.kernel.Objective;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of one run, as text from a command line or a plan. Each part of a run reads the ones
 * it uses. That tells which values were in effect, defaults included, and which had no meaning.
 */
public final class Options {
  private final Map<String, String> given;
  private final Set<String> read = new HashSet<>();
  private final Map<String, Object> effective = new LinkedHashMap<>();

  /** Takes each option's text by its name, without dashes. */
  public Options(Map<String, String> given) {
    this.given = new LinkedHashMap<>(given);
  }

  /** Says whether an option was given. That does not count as reading it. */
  public boolean has(String name) {
    return given.containsKey(name);
  }

  /** Reads a whole number from min to max, also when written as {@code 1e6} or {@code 12.0}. */
  public OptionalLong number(String name, long min, long max) {
    String text = take(name);
    if (text == null) {
      return OptionalLong.empty();
    }
    OptionalLong value = Numerals.whole(text.strip());
    if (value.isEmpty() || value.getAsLong() < min || value.getAsLong() > max) {
      throw invalid(name, "a whole number" + Numerals.range(min, max));
    }
    note(name, value.getAsLong());
    return value;
  }

  /** Reads a whole number that has a default. */
  public long number(String name, long min, long max, long fallback) {
    return note(name, number(name, min, max).orElse(fallback));
  }

  /** The same for a number that fits an int. */
  public int integer(String name, int min, int max, int fallback) {
    return (int) number(name, min, max, fallback);
  }

  /** Reads a decimal number from min to max. */
  public double decimal(String name, double min, double max, double fallback) {
    String text = take(name);
    double value =
        text == null
            ? fallback
            : Numerals.decimal(text.strip()).map(BigDecimal::doubleValue).orElse(Double.NaN);
    if (!(value >= min && value <= max)) {
      throw invalid(name, "a number from " + Words.number(min) + " to " + Words.number(max));
    }
    note(name, BigDecimal.valueOf(value).stripTrailingZeros());
    return value;
  }

  /** Reads any decimal number, with all its digits. */
  public Optional<BigDecimal> exact(String name) {
    return Optional.ofNullable(take(name))
        .map(
            text ->
                note(
                    name,
                    Numerals.decimal(text.strip()).orElseThrow(() -> invalid(name, "a number"))));
  }

  /** Reads a value of an objective, and returns its cost. */
  public OptionalLong cost(String name, Objective objective) {
    Optional<BigDecimal> value = exact(name);
    if (value.isEmpty()) {
      return OptionalLong.empty();
    }
    long cost =
        objective.costOf(value.get()).orElseThrow(() -> invalid(name, objective.kindOfValue()));
    note(name, objective.decimal(cost));
    return OptionalLong.of(cost);
  }

  /** Reads a duration of at least so many nanoseconds. Its effective value is in seconds. */
  public OptionalDouble nanos(String name, double min) {
    String text = take(name);
    if (text == null) {
      return OptionalDouble.empty();
    }
    BigDecimal nanos =
        Durations.parse(text)
            .filter(value -> value.doubleValue() >= min)
            .orElseThrow(
                () ->
                    invalid(
                        name,
                        (min > 0 ? "a positive" : "a")
                            + " duration such as 5s, 250ms, 2m or 1h, up to a year"));
    noteNanos(name, nanos.doubleValue());
    return OptionalDouble.of(nanos.doubleValue());
  }

  /** Reads a duration that has a default, in nanoseconds. */
  public double nanos(String name, double min, double fallback) {
    return noteNanos(name, nanos(name, min).orElse(fallback));
  }

  private double noteNanos(String name, double nanos) {
    note(name, BigDecimal.valueOf(nanos).movePointLeft(9).stripTrailingZeros());
    return nanos;
  }

  /** Reads one of some words in lower case. */
  public String choice(String name, List<String> choices, String fallback) {
    String text = take(name);
    String chosen = text == null ? fallback : text.strip().toLowerCase(Locale.ROOT);
    if (!choices.contains(chosen)) {
      throw invalid(
          name,
          "one of " + String.join(", ", choices),
          chosen.length() > 3 ? Words.suggestion(chosen, choices) : "");
    }
    return note(name, chosen);
  }

  /** Reads a constant of the default's enum, by its {@link Words#label}. */
  public <E extends Enum<E>> E choice(String name, E fallback) {
    List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
    List<String> labels = constants.stream().map(Words::label).toList();
    return constants.get(labels.indexOf(choice(name, labels, Words.label(fallback))));
  }

  /** Reads any text. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(take(name)).map(value -> note(name, value));
  }

  /** Records a value that is in effect although no option gave it. */
  public <T> T note(String name, T value) {
    effective.put(name, value);
    return value;
  }

  /** Returns each value in effect, as a number or text, in the order first read. */
  public Map<String, Object> effective() {
    return Collections.unmodifiableMap(effective);
  }

  /** Returns the options that were given and that nothing has read. */
  public Map<String, String> unread() {
    Map<String, String> unread = new LinkedHashMap<>(given);
    unread.keySet().removeAll(read);
    return unread;
  }

  /** Refuses the first option that nothing has read, saying what it has no meaning for. */
  public void rejectUnread(String context) {
    for (String name : unread().keySet()) {
      throw InputException.ofInapplicableOption(name, "has no meaning " + context);
    }
  }

  private @Nullable String take(String name) {
    read.add(name);
    return given.get(name);
  }

  private InputException invalid(String name, String expected) {
    return invalid(name, expected, "");
  }

  private InputException invalid(String name, String expected, String advice) {
    return InputException.ofOption(
        name,
        "must be " + expected + ", not " + Words.quote(given.getOrDefault(name, "")) + advice);
  }
}
