package bco.study.plan;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a plan, read so that every error names its line. */
record Section(String file, TomlTable table, int line) {
  String place(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return file + ":" + (position == null ? line : position.line());
  }

  InputException error(String key, String message) {
    return new InputException(place(key) + ": " + message);
  }

  boolean has(String key) {
    return table.contains(List.of(key));
  }

  /** Returns the keys in the order of the file. */
  List<String> keys() {
    return table.keySet().stream()
        .sorted(
            Comparator.comparingLong(
                key -> {
                  TomlPosition position = table.inputPositionOf(List.of(key));
                  return position == null ? 0 : ((long) position.line() << 32) + position.column();
                }))
        .toList();
  }

  void allowOnly(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        String suggestion = Words.suggestion(key, known);
        throw error(
            key,
            "unknown key "
                + Words.quote(key)
                + (suggestion.isEmpty()
                    ? "; the keys here are " + String.join(", ", known)
                    : suggestion));
      }
    }
  }

  /** Returns a key's values: none if it is absent, and one unless it is a list. */
  List<Object> values(String key) {
    Object value = table.get(List.of(key));
    if (value instanceof TomlArray array) {
      return IntStream.range(0, array.size()).mapToObj(array::get).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  List<String> texts(String key) {
    return values(key).stream().map(value -> text(key, value)).toList();
  }

  String text(String key, Object value) {
    if (value instanceof Double decimal && Double.isFinite(decimal)) {
      return BigDecimal.valueOf(decimal).stripTrailingZeros().toPlainString();
    }
    if (value instanceof String || value instanceof Long || value instanceof Boolean) {
      return value.toString();
    }
    throw error(key, key + " must hold text or numbers");
  }

  Optional<String> single(String key) {
    if (table.isArray(List.of(key))) {
      throw error(key, key + " takes one value, not a list");
    }
    return texts(key).stream().findFirst();
  }

  /** Reads one key with the checks of command-line options. */
  <T> T read(String key, Function<Options, T> reader) {
    Options options = new Options(single(key).map(value -> Map.of(key, value)).orElse(Map.of()));
    try {
      return reader.apply(options);
    } catch (InputException e) {
      throw error(key, inPlanTerms(e));
    }
  }

  /** Returns a complaint with its options written as a plan's keys, which have no dashes. */
  static String inPlanTerms(InputException refusal) {
    return String.valueOf(refusal.getMessage()).replaceAll("(^| )--(?=[a-z])", "$1");
  }

  Section child(String key, Object value) {
    if (!(value instanceof TomlTable child)) {
      throw error(key, key + " must be a table, as in [" + key + "]");
    }
    TomlPosition position = table.inputPositionOf(List.of(key));
    return new Section(file, child, position == null ? line : position.line());
  }
}
