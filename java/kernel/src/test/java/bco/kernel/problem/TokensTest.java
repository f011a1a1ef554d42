package bco.kernel.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false"
  })
  void readsNumbersInAnyEncodingAndSpelling(String charset, boolean marked) {
    String text =
        (marked ? "\ufeff" : "") + "3\t12.0 # a comment\r\n\r\n1e3\u00a0+4\r999999999999999999";
    Tokens tokens = new Source("f", text.getBytes(Charset.forName(charset))).tokens();
    assertThat(tokens.remaining()).isEqualTo(5);
    assertThat(LongStream.generate(() -> tokens.nextNumber("n", 0, Long.MAX_VALUE)).limit(5))
        .containsExactly(3L, 12L, 1000L, 4L, 999_999_999_999_999_999L);
    assertThat(tokens.hasNext()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "-1", "101", "7x", "99999999999999999999999", "1e999"})
  void namesTheLineAndTheWord(String word) {
    Tokens tokens = new Source("f", ("\n\r\n" + word).getBytes(UTF_8)).tokens();
    assertThatThrownBy(() -> tokens.nextNumber("a size", 0, 100))
        .hasMessage("f:3: expected a size (a whole number from 0 to 100), found '" + word + "'");
  }
}
