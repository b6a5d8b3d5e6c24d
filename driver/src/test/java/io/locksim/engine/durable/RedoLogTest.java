package io.locksim.engine.durable;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** When commits are forced, when they become visible, and how long the log gets. */
@Timeout(60)
class RedoLogTest {
  private final FaultyFolder folder = new FaultyFolder();

  @Test
  void commitsThatWaitShareOneForceAndAreInvisibleUntilThen() throws InterruptedException {
    try (TestInstance instance = TestInstance.open(folder)) {
      instance.run("CREATE TABLE t (a INT PRIMARY KEY)");
      Semaphore forcing = new Semaphore(0);
      Semaphore mayForce = new Semaphore(0);
      folder.watch(
          (action, file) -> {
            if (!action.equals("force")) return;
            forcing.release();
            mayForce.acquireUninterruptibly();
          });
      List<Thread> writers = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        Client client = instance.connect();
        TestInstance.run(client, "BEGIN");
        TestInstance.run(client, "INSERT INTO t VALUES (" + i + ")");
        Thread writer = new Thread(() -> TestInstance.run(client, "COMMIT"));
        writers.add(writer);
        writer.start();
        while (writer.getState() != Thread.State.WAITING) Thread.onSpinWait();
      }
      assertThat(instance.values("SELECT a FROM t")).isEmpty();
      mayForce.release(100);
      for (Thread writer : writers) writer.join();
      assertThat(instance.values("SELECT a FROM t")).hasSize(8);
      assertThat(forcing.availablePermits())
          .as("the first commit's force, and one for the rest")
          .isEqualTo(2);
    }
  }

  @Test
  void theSettingSaysHowFarACommitGetsAndTheRestIsDoneInTheBackground() {
    try (TestInstance instance = TestInstance.open(folder)) {
      instance.run("CREATE TABLE t (a INT)");
      List<String> actions = new ArrayList<>();
      folder.watch((action, file) -> actions.add(action));
      for (int setting : new int[] {1, 2, 0}) {
        instance.run(
            "SET GLOBAL innodb_flush_log_at_trx_commit = "
                + setting
                + "; INSERT INTO t VALUES (1)");
        actions.add("returned");
        instance.doBackgroundWork();
      }
      assertThat(String.join(" ", actions))
          .isEqualTo("write force returned write returned force returned write force");
    }
  }

  @Test
  void readsAndTemporaryTablesWriteNothing() {
    try (TestInstance instance = TestInstance.open(folder)) {
      instance.run("CREATE TABLE t (a INT); INSERT INTO t VALUES (1)");
      List<String> actions = new ArrayList<>();
      folder.watch((action, file) -> actions.add(action));
      instance.run(
          "SELECT * FROM t FOR UPDATE; CREATE TEMPORARY TABLE s (a INT); INSERT INTO s SELECT * FROM t");
      assertThat(actions).isEmpty();
    }
  }

  /**
   * The scan sees the half of the transaction that is in z, so the log must have the other half.
   */
  @Test
  void aCheckpointIsNeverAheadOfTheForcedLog() {
    try (TestInstance instance = TestInstance.open(folder, 1)) {
      instance.run("CREATE TABLE a (n INT, filler MEDIUMTEXT); CREATE TABLE z (n INT)");
      instance.run(
          "INSERT INTO a VALUES (0, REPEAT('x', 70000)), (0, ''); INSERT INTO z VALUES (0)");
      instance.run("SET GLOBAL innodb_flush_log_at_trx_commit = 0");
      folder.watch(
          (action, file) -> {
            if (action.equals("write") && file.equals(FileNames.NEW_CHECKPOINT))
              instance.run("UPDATE a, z SET a.n = 1, z.n = 1, filler = ''");
          });
      instance.doBackgroundWork();
      try (TestInstance recovered = TestInstance.open(folder.afterKill())) {
        assertThat(recovered.values("SELECT n FROM a UNION SELECT n FROM z")).containsExactly("1");
      }
    }
  }

  @Test
  void checkpointsBoundTheFolder() {
    try (TestInstance instance = TestInstance.open(folder, 1000)) {
      instance.run("CREATE TABLE t (a INT); INSERT INTO t VALUES (0)");
      for (int i = 0; i < 500; i++) {
        instance.run("UPDATE t SET a = a + 1");
        instance.doBackgroundWork();
        assertThat(folder.files().values().stream().mapToInt(bytes -> bytes.length).sum())
            .isLessThan(1500);
      }
    }
    try (TestInstance reopened = TestInstance.open(folder)) {
      assertThat(reopened.values("SELECT a FROM t")).containsExactly("500");
    }
  }
}
