package io.locksim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.shell.Shell;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellCommandTest {
  private static final String WAIT =
      "CREATE TABLE t (id INT PRIMARY KEY, v TEXT);\nINSERT INTO t VALUES (1, 'a;\\\\b');\nBEGIN;\nSELECT * FROM t\n FOR UPDATE;\nb> DELETE FROM t;\n";

  @Test
  void aWaitIsReportedWhenItEndsAndTheSavedFilePlaysAlike(@TempDir Path folder) {
    Path saved = folder.resolve("session.scn");
    Invocation shell =
        Invocation.withInput(WAIT + "\\locks\nA>\nCOMMIT;\n\\save " + saved, "shell");
    assertThat(shell.exitCode()).isZero();
    assertThat(shell.out())
        .containsSubsequence(
            "| id | v    |",
            "| 1  | a;\\b |",
            "waits for A",
            "| B   | WAITS | X next-key (-inf, 1] on t.PRIMARY",
            "B stops waiting: ok, 1 row",
            "Saved 6 steps");
    assertThat(Invocation.of("run", saved).out()).contains("6 steps, 1 wait, no deadlock.");
    assertThat(Invocation.withInput("\\save " + saved, "shell").err()).contains("exists already");
  }

  @Test
  void aScriptFailsIfAStatementDoesOrNeverEnds() {
    Invocation failing = Invocation.withInput("SELECT 1;\nSELECT nothing", "shell");
    assertThat(failing.exitCode()).isEqualTo(1);
    assertThat(failing.out()).contains("stdin:2: ERROR 1054");
    assertThat(Invocation.withInput(WAIT, "shell").exitCode()).isEqualTo(1);
    assertThat(Invocation.withInput("SELECT 'open;", "shell").exitCode()).isEqualTo(2);
  }

  @Test
  void aWaitThatTimesOutIsReportedWithNothingTyped() throws Exception {
    BlockingQueue<String> output = new LinkedBlockingQueue<>();
    try (Shell shell = new Shell(null, true, false, output::add)) {
      for (String line : ("B> SET innodb_lock_wait_timeout = 1;\nA>\n" + WAIT).lines().toList())
        shell.accept(line);
      String line;
      do {
        line = output.take();
      } while (!line.contains("ERROR"));
      assertThat(line).contains("ERROR 1205");
    }
  }

  @Test
  void aDumpLoadsIntoAnotherInstance(@TempDir Path folder) {
    String from = "jdbc:locksim:file:" + folder.resolve("one/shop");
    String to = "jdbc:locksim:file:" + folder.resolve("two/shop");
    assertThat(Invocation.of("dump", from).err()).contains("there is no instance");
    assertThat(folder).isEmptyDirectory();
    Invocation.withInput(
        "CREATE TABLE t (v TEXT); INSERT INTO t VALUES ('it''s;\\nso');", "shell", from);
    String dump = Invocation.of("dump", from).out();
    assertThat(Invocation.withInput(dump, "shell", to).exitCode()).isZero();
    assertThat(Invocation.of("dump", to).out()).isEqualTo(dump).contains("so')");
    assertThat(Invocation.of("dump", to, "--database", "none").exitCode()).isEqualTo(2);
  }
}
