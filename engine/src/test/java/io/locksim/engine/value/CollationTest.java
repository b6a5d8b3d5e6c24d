package io.locksim.engine.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The shortcuts of each collation agree with its comparison. What that gives is checked by the
 * recorded scenarios.
 */
class CollationTest {
  private static final int[] ALPHABET =
      "aAbBsSzZ09 _-~\t\0\u0001éÉßœøŸ€日ｔ😀🍣\u0301\uFFFD".codePoints().toArray();

  @ParameterizedTest
  @EnumSource(Collation.class)
  void keysAndPrefixesFollowTheOrder(Collation collation) {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      String shared = text(random, collation, 8);
      String left = shared + text(random, collation, 3);
      String right = shared + text(random, collation, 3);
      int order = Integer.signum(collation.compare(left, right));
      int prefixes =
          Integer.signum(
              Long.compareUnsigned(collation.prefix(left, 0), collation.prefix(right, 0)));
      boolean consistent =
          Integer.signum(collation.compare(right, left)) == -order
              && collation.key(left).equals(collation.key(right)) == (order == 0)
              && (prefixes == 0 || prefixes == order)
              && collation.compare(left, collation.greatestWithPrefix(shared)) <= 0;
      assertThat(consistent).as("'%s' and '%s'", left, right).isTrue();
    }
  }

  @Test
  void theOrdersOfAsciiThatAreSpeltOutAreThoseOfTheTables() {
    for (Weights weights : List.of(Weights.UCA_900, Weights.GENERAL, Weights.LATIN1_SWEDISH)) {
      for (char a = 0; a < 128; a++) {
        for (char b = 0; b < a; b++) {
          String left = String.valueOf(a);
          String right = String.valueOf(b);
          assertThat(Integer.signum(weights.compare(left, right, false)))
              .isEqualTo(Integer.signum(weights.compareFrom(0, left, right, false)));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(CharacterSet.class)
  void whatIsEncodedIsDecoded(CharacterSet charset) {
    String text =
        charset == CharacterSet.BINARY
            ? "a\u00FF"
            : charset.replaceForeign(new String(ALPHABET, 0, ALPHABET.length));
    assertThat(charset.decode(charset.encode(text))).isEqualTo(text);
    assertThat(charset.byteLength(text)).isEqualTo(charset.encode(text).length);
  }

  private static String text(Random random, Collation collation, int longest) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(longest + 1); i > 0; i--)
      text.appendCodePoint(ALPHABET[random.nextInt(ALPHABET.length)]);
    return collation.charset().replaceForeign(text.toString());
  }
}
