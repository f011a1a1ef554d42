package bco.kernel.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Loyalty;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @ParameterizedTest
  @CsvSource({
    "5s,5000000000",
    "250ms,250000000",
    "1.5m,90000000000",
    "2,2000000000",
    ".5 s,500000000",
    "1h,3600000000000",
    "10us,10000"
  })
  void readsDurations(String text, long nanos) {
    assertThat(new Options(Map.of("time", text)).nanos("time", 1)).hasValue((double) nanos);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-1s", "5 parsecs", "NaN", "99999999h"})
  void refusesOtherDurations(String text) {
    assertThatThrownBy(() -> new Options(Map.of("time", text)).nanos("time", 1))
        .hasMessageStartingWith("--time must be a positive duration");
  }

  @Test
  void recordsDefaultsAndOneSpellingOfEachValue() {
    Options options = new Options(Map.of("bees", "1e2", "loyalty", "P3", "stray", "1"));
    options.integer("bees", 1, 1000, 5);
    options.integer("passes", 1, 1000, 7);
    options.choice("loyalty", Loyalty.P0);
    assertThat(options.effective()).isEqualTo(Map.of("bees", 100L, "passes", 7L, "loyalty", "p3"));
    assertThatThrownBy(() -> options.rejectUnread("here"))
        .hasMessage("--stray has no meaning here");
  }

  @Test
  void suggestsOnlyNearWords() {
    assertThat(Words.suggestion("stratgey", List.of("ranks", "strategy")))
        .isEqualTo("; did you mean strategy?");
    assertThat(Words.suggestion("colour", List.of("ranks", "strategy"))).isEmpty();
  }
}
