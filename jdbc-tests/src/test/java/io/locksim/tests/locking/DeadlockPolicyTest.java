package io.locksim.tests.locking;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One cycle under each policy: Old has row 10 and is the lighter; Young has rows 20 and 30. */
class DeadlockPolicyTest {
  private static final String WANT_10 = "UPDATE t SET w = w + 1 WHERE id = 10";
  private static final String WANT_20 = "UPDATE t SET w = w + 1 WHERE id = 20";

  private static Database begin(String policy) throws SQLException {
    Database db = new Database("&deadlockPolicy=" + policy);
    db.run("Old", "BEGIN", WANT_10);
    db.run("Young", "BEGIN", "UPDATE t SET w = w + 1 WHERE id IN (20, 30)");
    return db;
  }

  @Test
  void detectRollsBackTheLighter() throws SQLException {
    try (Database db = begin("detect")) {
      assertThat(db.codes("Old", WANT_20)).isEmpty();
      assertThat(db.codes("Young", WANT_10)).isEqualTo(Map.of("Old", 1213, "Young", 0));
    }
  }

  @Test
  void timeoutLeavesBothWaitingAndUndoesOnlyTheStatement() throws SQLException {
    try (Database db = begin("timeout")) {
      assertThat(db.codes("Old", WANT_20)).isEmpty();
      assertThat(db.codes("Young", WANT_10)).isEmpty();
      assertThat(db.timeOut("Old")).isEqualTo(Map.of("Old", 1205));
      assertThat(db.codes("Old", "COMMIT")).isEqualTo(Map.of("Old", 0, "Young", 0));
      assertThat(db.rows("SELECT w FROM t WHERE id = 10")).containsExactly("1");
    }
  }

  @Test
  void waitDieRollsBackTheYoungerWhenItAsks() throws SQLException {
    try (Database db = begin("wait-die")) {
      assertThat(db.codes("Old", WANT_20)).isEmpty();
      assertThat(db.codes("Young", WANT_10)).isEqualTo(Map.of("Old", 0, "Young", 1213));
    }
  }

  @Test
  void woundWaitRollsBackTheYoungerWhenTheOlderAsks() throws SQLException {
    try (Database db = begin("wound-wait")) {
      assertThat(db.codes("Young", WANT_10)).isEmpty();
      assertThat(db.codes("Old", WANT_20)).isEqualTo(Map.of("Old", 0, "Young", 1213));
    }
  }

  @Test
  void aWoundedTransactionThatIsIdleCannotCommit() throws SQLException {
    try (Database db = begin("wound-wait")) {
      assertThat(db.codes("Old", WANT_20)).isEmpty();
      assertThat(db.codes("Young", "COMMIT")).isEqualTo(Map.of("Old", 0, "Young", 1213));
      assertThat(db.rows("SELECT w FROM t WHERE id = 30")).containsExactly("0");
    }
  }

  /** The retry starts after a newcomer, but keeps its age and so wins: it cannot lose for ever. */
  @ParameterizedTest
  @ValueSource(strings = {"wait-die", "wound-wait"})
  void aRetriedTransactionIsNotStarved(String policy) throws SQLException {
    try (Database db = begin(policy)) {
      db.codes("Old", WANT_20);
      assertThat(db.codes("Young", WANT_10)).containsEntry("Young", 1213);
      db.run("Old", "COMMIT");
      db.run("Newcomer", "BEGIN", WANT_10);
      db.run("Young", "BEGIN", WANT_20);

      assertThat(db.codes("Young", WANT_10)).isEmpty();
      assertThat(db.codes("Newcomer", WANT_20)).isEqualTo(Map.of("Newcomer", 1213, "Young", 0));
    }
  }
}
