package io.locksim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.scenario.Scenario;
import io.locksim.scenario.ScenarioPlayer;
import io.locksim.scenario.ScenarioReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ExploreCommandTest {
  private static final String TABLE =
      "== test\nCREATE TABLE t (id INT PRIMARY KEY, v INT);\nINSERT INTO t VALUES (1, 0), (2, 0);\n";
  private static final String OPPOSITE =
      TABLE + transaction("A", add(1), add(2)) + transaction("B", add(2), add(1));

  private final StringWriter output = new StringWriter();
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @Test
  void exitsZeroWhenACompleteSearchFindsNothing() throws IOException {
    assertThat(explore(TABLE + transaction("A", add(1), add(2)) + transaction("B", add(1), add(2))))
        .isZero();
    assertThat(output.toString()).contains("Nothing found. The search was complete");
  }

  @Test
  void anErrorThatASerialOrderAlsoGivesIsNoFinding() throws IOException {
    assertThat(
            explore(
                TABLE
                    + "A> INSERT INTO t VALUES (3, 1);\nB> INSERT INTO t VALUES (3, 2);\nDROP TABLE t;\n"))
        .isZero();
  }

  @Test
  void aDeadlockIsExportedAsAFileThatDeadlocksAndItsTokenReplays()
      throws IOException, SQLException {
    assertThat(explore(OPPOSITE, "--export", folder.resolve("out").toString())).isEqualTo(1);
    assertThat(output.toString()).contains("40001", "at line 6");
    Scenario exported = ScenarioReader.read(Path.of(after("Scenario file: "))).get(0);
    List<String> lines = new ArrayList<>();
    try (ScenarioPlayer player = new ScenarioPlayer(exported, Map.of())) {
      for (Scenario.Step step : exported.steps()) lines.addAll(player.play(step).lines());
    }
    assertThat(lines).anyMatch(line -> line.contains("error 1213"));
    assertThat(explore(OPPOSITE, "--replay", after("Replay token: "))).isEqualTo(1);
  }

  @Test
  void whatStatementsReadIsPartOfTheOutcome() throws IOException {
    String read = "SELECT v FROM t WHERE id = 1";
    assertThat(
            explore(
                TABLE
                    + transaction("A", read, "UPDATE t SET v = 1 WHERE id = 1")
                    + transaction("B", read, "UPDATE t SET v = 2 WHERE id = 1")))
        .isEqualTo(1);
    assertThat(output.toString()).contains("no serial order").doesNotContain("40001");
  }

  @Test
  void aTransactionThatNeverEndsMakesAnotherTimeOut() throws IOException {
    assertThat(explore(TABLE + "A> BEGIN;\nA> " + add(1) + ";\nB> " + add(1) + ";\n")).isEqualTo(1);
    assertThat(output.toString()).contains("only a timeout");
  }

  @Test
  void exitsThreeWhenTheSearchIsIncomplete() throws IOException {
    assertThat(
            explore(
                TABLE + ("A> " + add(1) + ";\nB> " + add(1) + ";\n").repeat(5), "--budget", "20"))
        .isEqualTo(3);
    assertThat(output.toString()).contains("incomplete");
  }

  @Test
  void exitsTwoForBadInputAndNamesTheLine() throws IOException {
    assertThat(explore(TABLE + "A> SELECT 1;\nB> SELECT * FROM nowhere;\n")).isEqualTo(2);
    assertThat(output.toString()).contains("test.scn:5: Table");
    assertThat(explore(TABLE + "INSERT INTO t VALUES (1, 1);\nA> SELECT 1;\nB> SELECT 1;\n"))
        .isEqualTo(2);
    assertThat(output.toString()).contains("test.scn:4: the set-up failed");
    assertThat(explore(TABLE + "A> SELECT 1;\n")).isEqualTo(2);
    assertThat(explore("")).isEqualTo(2);
    assertThat(explore(OPPOSITE, "--budget", "0")).isEqualTo(2);
    assertThat(explore(OPPOSITE, "--replay", "s-a1-000000")).isEqualTo(2);
    assertThat(explore(OPPOSITE, folder.resolve("absent.scn").toString())).isEqualTo(2);
  }

  private int explore(String scenario, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("test.scn"), scenario);
    PrintWriter writer = new PrintWriter(output);
    return new CommandLine(new ExploreCommand())
        .setOut(writer)
        .setErr(writer)
        .execute(
            Stream.concat(Stream.of(file.toString()), Stream.of(options)).toArray(String[]::new));
  }

  private String after(String label) {
    return output
        .toString()
        .lines()
        .filter(line -> line.startsWith(label))
        .findFirst()
        .orElseThrow()
        .substring(label.length());
  }

  private static String add(int id) {
    return "UPDATE t SET v = v + 1 WHERE id = " + id;
  }

  private static String transaction(String name, String first, String second) {
    return Stream.of("BEGIN", first, second, "COMMIT")
        .map(sql -> name + "> " + sql + ";\n")
        .collect(Collectors.joining());
  }
}
