package io.locksim.tests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.testing.Actor;
import io.locksim.testing.Step;
import io.locksim.testing.TestDatabase;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SteppingTest {
  private final TestDatabase database = TestDatabase.create();
  private final Actor alice = database.actor("alice");
  private final Actor bob = database.actor("bob");
  private final Actor carol = database.actor("carol");

  @BeforeEach
  void createTable() throws SQLException {
    database.execute(
        "CREATE TABLE t (id INT PRIMARY KEY, c INT, v INT, KEY idx_c (c)); INSERT INTO t VALUES (5, 5, 0), (10, 10, 0), (15, 15, 0)");
    alice.execute("BEGIN");
  }

  @AfterEach
  void close() {
    database.close();
  }

  @Test
  void aStepWaitsAndGoesOnWhenTheLockIsFree() {
    assertThat(alice.execute("SELECT id, v FROM t WHERE c = ? FOR UPDATE", 10).rows())
        .containsExactly(List.of(10, 0));
    alice.assertHolds(
        "X next-key (<5, 5>, <10, 10>] on t.idx_c",
        "X record [10] on t.PRIMARY",
        "X gap (<10, 10>, <15, 15>) on t.idx_c");
    Step insert = bob.execute("INSERT INTO t VALUES (7, 7, 0)").assertWaitsFor(alice);
    carol.execute("INSERT INTO t VALUES (20, 20, 0)").assertFinished();
    alice.execute("COMMIT");
    assertThat(insert.updateCount()).isEqualTo(1);
    alice.assertHolds();
  }

  @Test
  void aFailedAssertionSaysHowTheStepStands() {
    Step update = alice.execute("UPDATE t SET v = 1 WHERE id = 5");
    Step delete = bob.execute("DELETE FROM t WHERE id = 5");
    assertThatThrownBy(update::assertWaits)
        .hasMessageStartingWith("Expected alice to wait, but it finished");
    assertThatThrownBy(delete::assertFinished)
        .hasMessageContaining("it waits for alice, wanting X record [5] on t.PRIMARY")
        .hasMessageContaining("DELETE FROM t WHERE id = 5");
    assertThatThrownBy(() -> delete.assertWaitsFor(carol)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(delete::assertDeadlockVictim).isInstanceOf(AssertionError.class);
    assertThatThrownBy(alice::assertHolds)
        .hasMessageContaining("but it holds\n  X record [5] on t.PRIMARY");
    assertThatThrownBy(() -> bob.execute("SELECT 1"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("bob can do nothing else yet");
  }

  @Test
  void aWaitingBlockCanBeTheVictimThoughItCatchesThat() {
    alice.execute("UPDATE t SET v = 1 WHERE id IN (5, 15)");
    Step block =
        bob.run(
                () -> {
                  try {
                    Sql.run(
                        database.dataSource(),
                        "BEGIN",
                        "UPDATE t SET v = 2 WHERE id = 10",
                        "UPDATE t SET v = 2 WHERE id = 5");
                  } catch (SQLTransactionRollbackException deadlock) {
                    Sql.run(database.dataSource(), "INSERT INTO t VALUES (99, 99, 0)");
                  }
                })
            .assertWaitsFor(alice);
    alice.execute("UPDATE t SET v = 1 WHERE id = 10").assertFinished();
    block.assertDeadlockVictim().assertFinished();
    assertThat(carol.execute("SELECT id FROM t WHERE id = 99").rows()).hasSize(1);
  }

  @Test
  void aTimeoutExpiresAtOnceAndKeepsTheTransaction() {
    alice.execute("DELETE FROM t WHERE id = 5");
    bob.execute("BEGIN");
    bob.execute("DELETE FROM t WHERE id = 10");
    assertThat(bob.execute("DELETE FROM t WHERE id = 5").timeOut().assertError(1205).exception())
        .hasMessageContaining("Lock wait timeout");
    bob.assertHolds("X record [10] on t.PRIMARY");
  }

  @Test
  void waitsForMetadataLocksAreSeenToo() {
    alice.execute("SELECT * FROM t");
    Step alter = bob.execute("ALTER TABLE t ADD w INT").assertWaitsFor(alice);
    Step query = carol.execute("SELECT * FROM t").assertWaitsFor(bob);
    alice.execute("ROLLBACK");
    alter.assertFinished();
    assertThat(query.rows()).hasSize(3);
  }

  @Test
  void aSleepIsNoWait() {
    bob.execute("SELECT SLEEP(0.1)").assertFinished();
  }

  @Test
  void aFailureThatNobodyLooksAtIsNotLost() {
    alice.execute("SELECT nothing FROM t");
    assertThatThrownBy(() -> alice.execute("COMMIT"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Unknown column");
    bob.execute("INSERT INTO t VALUES (5, 5, 5)");
    assertThatThrownBy(database::close)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Duplicate entry");
  }

  @Test
  void aBlockThatLeaksATransactionFailsTheTest() {
    bob.run(
        () ->
            Sql.run(database.dataSource().getConnection(), "BEGIN", "DELETE FROM t WHERE id = 15"));
    assertThatThrownBy(database::close)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("DELETE FROM t WHERE id = 15");
  }
}
