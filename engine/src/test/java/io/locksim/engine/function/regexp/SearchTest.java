package io.locksim.engine.function.regexp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.ThreadScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SearchTest {
  private final Actor actor = new Actor(1, new ThreadScheduler());

  @Test
  void findsWhatTheJdkFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      String pattern = pattern(random, 2);
      String text =
          random
              .ints(random.nextInt(9), 'a', 'd')
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      Matcher expected = Pattern.compile(pattern).matcher(text);
      Search search = search(pattern, text);
      List<String> spans = new ArrayList<>();
      for (boolean found = search.find(0); found; found = search.findNext())
        spans.add(search.start(0) + "-" + search.end(0));
      assertThat(spans)
          .as("%s in %s", pattern, text)
          .isEqualTo(expected.results().map(match -> match.start() + "-" + match.end()).toList());
    }
  }

  @Test
  void anyPatternCompilesOrGetsAnSqlError() {
    Random random = new Random(2);
    String alphabet = "ab1\\\\[[]](()){},?*+|^$-&:<=!>#pQEkx";
    int compiled = 0;
    for (int round = 0; round < 30_000; round++) {
      String pattern =
          random
              .ints(1 + random.nextInt(8), 0, alphabet.length())
              .mapToObj(at -> alphabet.substring(at, at + 1))
              .collect(Collectors.joining());
      try {
        search(pattern, "ab1 ba").find(0);
        compiled++;
      } catch (SqlError refused) {
        assertThat(refused.getMessage())
            .as(pattern)
            .containsAnyOf("regular expression", "interval", "capture group");
      }
    }
    assertThat(compiled).isGreaterThan(1000);
  }

  @Test
  void aLongTextNeedsNoDeepStack() {
    assertThat(search("^(a|b)*$", "ab".repeat(25_000)).find(0)).isTrue();
  }

  @Test
  void aPatternThatExplodesTimesOut() {
    for (String pattern :
        List.of("(a+)+$", "(|)".repeat(60) + "(?!)", "a*a*a*a*a*a*a*a*a*a*a*a*c")) {
      assertThatThrownBy(() -> search(pattern, "a".repeat(60) + "b").find(0))
          .as(pattern)
          .hasMessage(FunctionErrors.REGEXP_TIMEOUT.text());
    }
  }

  @Test
  void deepNestingIsRefused() {
    for (String opening : List.of("(", "[", "(?="))
      assertThatThrownBy(() -> search(opening.repeat(50_000), "")).isInstanceOf(SqlError.class);
  }

  private Search search(String pattern, String text) {
    return new Search(Regexp.compile(pattern, 0), text, actor);
  }

  /** Every atom consumes something, since engines differ on repeating what is empty. */
  private static String pattern(Random random, int depth) {
    StringBuilder pattern =
        new StringBuilder(pick(random, "", "", "", "^", "(?=a)", "(?!b)", "(?<=a|bc)", "(?<!c)"));
    pattern
        .append(atom(random, depth))
        .append(pick(random, "", "", "+", "+?", "++", "{2}", "{1,2}"));
    for (int more = random.nextInt(3); more > 0; more--)
      pattern
          .append(atom(random, depth))
          .append(pick(random, "", "*", "?", "*?", "??", "*+", "{0,2}?"));
    return pattern.append(pick(random, "", "", "$", "\\b")).toString();
  }

  private static String atom(Random random, int depth) {
    if (depth == 0 || random.nextBoolean())
      return pick(random, "a", "b", "c", ".", "[ab]", "[^a]", "[a-c&&[^b]]");
    return pick(random, "(", "(?:", "(?>")
        + pattern(random, depth - 1)
        + (random.nextBoolean() ? "|" + pattern(random, depth - 1) : "")
        + ")";
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
