package io.locksim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
  private static final String PLAIN =
      "== title\n# why\nCREATE TABLE t (a INT);\nA> BEGIN;\n  -> ok 0\nB> SELECT ';\n' FROM t WHERE\na > 1;\n!wait B\nA> COMMIT;\n";
  private static final List<String> STEPS =
      List.of(
          "CREATE TABLE t (a INT);[]",
          "A> BEGIN;[ok 0]",
          "B> SELECT ';\n' FROM t WHERE\na > 1;[]",
          "!wait B[]",
          "A> COMMIT;[]");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAByteOrderMarkAndWindowsLineEnds(String charset) throws BadScenario {
    assertThat(stepsOf(("\uFEFF" + PLAIN.replace("\n", "\r\n")).getBytes(Charset.forName(charset))))
        .isEqualTo(STEPS);
  }

  @Test
  void readsFilesAsPeopleTypeThem() throws BadScenario {
    for (String typed :
        List.of(
            PLAIN,
            PLAIN.replace("A> ", "A>\t").replace("  ->", "\t->"),
            PLAIN.replace("A> C", "a> C").replace("B>", "b>").replace("!wait B", "!WAIT b;"),
            PLAIN.replace("A> ", "A>"),
            PLAIN.replace("A> ", "A>\u00a0"),
            PLAIN.replace("A> ", "A>"),
            PLAIN.replace("A> ", "A>\u00a0"),
            PLAIN.replace("#", "--"),
            PLAIN.replace("# why", "/* it's;\n== so */"),
            PLAIN.replace("== title\n", ""),
            PLAIN.replace("COMMIT;\n", "COMMIT"),
            PLAIN.replace("BEGIN;", "BEGIN; -- it's here;"),
            PLAIN.replace("INT);", "INT);;")))
      assertThat(stepsOf(utf8(typed))).as(typed).isEqualTo(STEPS);
  }

  @Test
  void aLineMayHoldSeveralStatementsAndANameASpace() throws BadScenario {
    assertThat(stepsOf(utf8("session 1> BEGIN; DO 1; B> DO 2;")))
        .containsExactly("Session_1> BEGIN;[]", "Session_1> DO 1;[]", "B> DO 2;[]");
  }

  @Test
  void aRecordedStatementIsWhatTheServerWasSent() throws BadScenario {
    assertThat(
            ScenarioReader.read("f", utf8("A> SELECT 'open;\n  -> error 1064\n"))
                .get(0)
                .steps()
                .get(0)
                .text())
        .isEqualTo("SELECT 'open");
  }

  @Test
  void mistakesNameTheLineAndTheCause() {
    Map.of(
            "\nA> BEGIN\nB> BEGIN;",
            "f:2: no semicolon ends this statement before line 3",
            "\nA> SELECT 'a;\nB> BEGIN;",
            "f:2: a quote (') in this statement is never closed",
            "/* a\nA> BEGIN;",
            "f:1: this comment is never closed",
            "!prge",
            "f:1: '!prge' is no directive",
            "!wait C",
            "f:1: !wait needs the name",
            "  -> ok 0",
            "f:1: a recorded line needs a statement",
            "A> BEGIN;\n -> fine",
            "f:2: a recorded line starts with",
            "A>\nBEGIN;",
            "f:1: the statement must start on the line",
            "A> -- soon\nBEGIN;",
            "f:1: the statement must start on the line")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> stepsOf(utf8(text))).hasMessageStartingWith(message));
    assertThatThrownBy(() -> stepsOf("\n# caf\u00e9".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("line 2");
  }

  @Test
  void aMutatedFileIsReadOrRefusedWithItsLine() {
    Random random = new Random(8);
    byte[] telling = utf8(";'\"`\\/*#->!=\n\r\t A");
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = Arrays.copyOf(utf8(PLAIN), 1 + random.nextInt(PLAIN.length()));
      for (int edits = random.nextInt(6); edits >= 0; edits--)
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(20) == 0
                ? (byte) random.nextInt()
                : telling[random.nextInt(telling.length)];
      ScenarioFuzzTarget.fuzzerTestOneInput(bytes);
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static List<String> stepsOf(byte[] bytes) throws BadScenario {
    return ScenarioReader.read("f", bytes).stream()
        .flatMap(scenario -> scenario.steps().stream())
        .map(step -> step.written() + step.recorded())
        .toList();
  }
}
