package io.locksim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.instance.Instances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  private static final Path EXAMPLES = Path.of("../examples/scenarios");
  private static final Path DEADLOCK = EXAMPLES.resolve("gap-lock-deadlock.scn");
  private static final String TABLE =
      "CREATE TABLE t (id INT PRIMARY KEY, v TEXT);\nINSERT INTO t VALUES (1, 'a');\n";
  private static final String WAIT = TABLE + "A> BEGIN;\nA> DELETE FROM t;\nB> DELETE FROM t;\n";
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @Test
  void showsLocksWaitsAndTheVictim() {
    Invocation run = Invocation.of("run", DEADLOCK);
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .doesNotContain("\u001B")
        .containsSubsequence(
            "+ X gap (10, 20) on coupon.PRIMARY",
            "WAITS for B",
            "ERROR 1213",
            "DEADLOCK: A -> B -> A. The victim is B.",
            "(A stops waiting)",
            "Agrees with the recording.");
  }

  @Test
  void everyExampleAgreesWithItsRecording() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(Invocation.of("run", file).out())
                      .contains("Agrees with the recording."));
    }
  }

  @Test
  void exitsOneOnADifferenceUnlessAnotherEndingAgrees() throws IOException {
    String wrong = "== race\nA> SELECT 1;\n  -> row 2\n";
    Invocation run = Invocation.of("run", file(wrong));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence("DIFFERS from the recording at line 2", "row 2", "row 1");
    assertThat(Invocation.of("run", file(wrong + wrong.replace("row 2", "row 1"))).exitCode())
        .isZero();
  }

  @Test
  void exitsTwoOnBadInputWithFileAndLine() throws IOException {
    assertRefused(
        Invocation.of("run", folder.resolve("none.scn")), "none.scn: there is no such file");
    assertRefused(Invocation.of("run", file("")), "test.scn:1: there is no statement");
    assertRefused(
        Invocation.of("run", file(TABLE + TABLE)),
        "test.scn:3: the set-up failed: Table 't' already exists");
    assertRefused(Invocation.of("run", file(WAIT + "B> COMMIT;")), "test.scn:6: B still waits");
    assertRefused(
        Invocation.of("run", file(WAIT + "DROP TABLE t;")),
        "test.scn:6: the set-up failed: Lock wait timeout");
    assertRefused(
        Invocation.of("run", file(WAIT), "--html", folder.resolve("test.scn")), "would overwrite");
    assertRefused(Invocation.of("run", DEADLOCK, "--options", "compt=5.7"), "compat");
    assertRefused(
        Invocation.of("run", DEADLOCK, "--url", "jdbc:none:secret"),
        "'jdbc:none:'; give its jar with --driver");
  }

  @Test
  void jsonHasEachWait() throws IOException {
    assertThat(Invocation.of("run", file(WAIT), "--json").out())
        .startsWith("[{\"name\":\"test\",\"connections\":[\"A\",\"B\"],\"steps\":[{\"line\":1,")
        .contains(
            "\"waits\":[{\"waiter\":\"B\",\"wants\":\"X next-key (-inf, 1] on t.PRIMARY\",\"holder\":\"A\",\"holds\":\"X next-key (-inf, 1] on t.PRIMARY\",\"queued\":false}]",
            "Still waiting: B.");
  }

  @Test
  void anotherDatabaseKeepsWhatItHadAndLosesTheScratchDatabase() throws IOException {
    String url = "jdbc:locksim:mem:elsewhere";
    Invocation.withInput(
        "CREATE DATABASE replay; CREATE TABLE replay.coupon (id INT);", "shell", url);
    String before = Invocation.of("dump", url).out();
    assertThat(Invocation.of("run", DEADLOCK, "--url", url).out())
        .contains("1 deadlock (lost by B)", "Agrees");
    assertThat(Invocation.of("run", file(WAIT), "--url", url).out()).contains("Still waiting: B.");
    assertThat(Invocation.of("dump", url).out()).isEqualTo(before).contains("coupon");
    Instances.drop("elsewhere");
  }

  @Test
  void thePageKeepsSqlAsTextAndNeedsNoNetwork() throws IOException {
    String page = pageOf(file(TABLE + "A> UPDATE t SET v = '</script><img src=x>{{script}}';"));
    assertThat(page)
        .contains("\\u003c/script>\\u003cimg src=x>{{script}}", "default-src 'none'")
        .doesNotContain("<img", "innerHTML", "https://");
  }

  @Test
  void thePageHasWhatEachReadViewSeesAndDeleteMarks() throws IOException {
    assertThat(pageOf(EXAMPLES.resolve("snapshot-read.scn")))
        .contains(
            "{\"key\":\"2\",\"count\":1,\"deleted\":1,",
            "{\"key\":\"1\",\"values\":[\"1\",\"6\"],\"writer\":\"B\",\"committed\":true,\"seenBy\":[]},{\"key\":\"1\",\"values\":[\"1\",\"7\"],\"writer\":null,\"committed\":true,\"seenBy\":[\"A\"]}");
  }

  @Test
  void twoWaitsAtTheEndOfAnIndexLeaveOneLine() throws IOException {
    String round =
        "B> BEGIN; SELECT * FROM t WHERE id > 8 FOR UPDATE;\nA> INSERT INTO t VALUES (%d, '');\nB> COMMIT;\n";
    assertThat(
            pageOf(
                file(TABLE + "A> BEGIN;\n" + round.replace("%d", "2") + round.replace("%d", "3"))))
        .contains("X insert intention (3, +inf) on t.PRIMARY");
  }

  @Test
  void aDeadlockOfNamedLocksHasItsVictim() throws IOException {
    assertThat(
            Invocation.of(
                    "run",
                    file(
                        "A> DO GET_LOCK('a', 9); B> DO GET_LOCK('b', 9); A> DO GET_LOCK('b', 9); B> DO GET_LOCK('a', 9);"))
                .out())
        .contains("DEADLOCK. The victim is B.", "1 deadlock (lost by B)");
  }

  @Test
  void thousandsOfLocksAreFolded() throws IOException {
    Path file =
        file(
            TABLE
                + IntStream.rangeClosed(2, 3000)
                    .mapToObj(id -> "(" + id + ")")
                    .collect(Collectors.joining(",", "INSERT INTO t (id) VALUES ", ";\n"))
                + "A> BEGIN;\nA> SELECT id FROM t FOR UPDATE;\nB> DELETE FROM t WHERE id = 1500;");
    assertThat(Invocation.of("run", file).out())
        .contains("3,000 X next-key locks within")
        .hasSizeLessThan(5000);
    assertThat(pageOf(file))
        .contains("{\"key\":\"1500\",\"count\":1,", "{\"key\":null,\"count\":1497,");
  }

  @Test
  void exploreDrawsItsFinding() throws IOException {
    Path page = folder.resolve("findings.html");
    Invocation explore =
        Invocation.of(
            "explore",
            EXAMPLES.resolve("opposite-order-deadlock.scn"),
            "--html",
            page,
            "--export",
            folder.resolve("saved"));
    assertThat(explore.exitCode()).isEqualTo(1);
    assertThat(page)
        .content()
        .contains("\"deadlocks\":[{\"victim\":", "{\"name\":\"account.PRIMARY\",\"slots\":");
    assertThat(folder.resolve("saved"))
        .isDirectoryContaining("glob:**.html")
        .isDirectoryContaining("glob:**.scn");
  }

  @Test
  void helpHasExamplesAndVersionANumber() {
    assertThat(Invocation.of("--help").out())
        .contains("locksim run deadlock.scn", "explore", "shell", "dump");
    assertThat(Invocation.of("run", "--help").out()).contains("--driver mysql-connector-j.jar");
    assertThat(Invocation.of("--version").out()).matches("locksim \\d+\\.\\d+\\.\\d+\\R");
    assertThat(Invocation.of().exitCode()).isEqualTo(2);
  }

  private static void assertRefused(Invocation run, String message) {
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  private String pageOf(Path scenario) throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(Invocation.of("run", scenario, "--html", page).exitCode()).isZero();
    return Files.readString(page);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("test.scn"), text);
  }
}
