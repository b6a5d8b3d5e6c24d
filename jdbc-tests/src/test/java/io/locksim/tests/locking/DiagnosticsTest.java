package io.locksim.tests.locking;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.locksim.scenario.Outcome;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** What a DBA sees while A holds a range of {@code by_v} and B waits to insert into it. */
class DiagnosticsTest {
  private static final String B_INSERTS = "INSERT INTO t VALUES (15, 2, 0)";

  private Database db;

  @BeforeEach
  void letBWaitForA() throws SQLException {
    db = new Database("");
    db.run("A", "BEGIN", "SELECT * FROM t WHERE v = 2 FOR UPDATE");
    db.run("B", "BEGIN");
    assertThat(db.step("B", B_INSERTS)).isEmpty();
  }

  @AfterEach
  void close() throws SQLException {
    db.close();
  }

  @Test
  void theManualsQueryNamesWaiterAndBlocker() throws SQLException {
    assertThat(
            db.rows(
                """
        SELECT r.trx_mysql_thread_id, r.trx_state, r.trx_query, r.trx_weight, b.trx_mysql_thread_id, b.trx_query, b.trx_rows_locked
        FROM performance_schema.data_lock_waits w
        JOIN information_schema.innodb_trx b ON b.trx_id = w.blocking_engine_transaction_id
        JOIN information_schema.innodb_trx r ON r.trx_id = w.requesting_engine_transaction_id"""))
        .containsExactly(
            db.idOf("B")
                + " | 'LOCK WAIT' | '"
                + B_INSERTS
                + "' | 3 | "
                + db.idOf("A")
                + " | NULL | 3");
  }

  @Test
  void waitsJoinToTheLocksInQuestion() throws SQLException {
    assertThat(
            db.rows(
                "SELECT l.LOCK_MODE, l.LOCK_DATA FROM performance_schema.data_lock_waits w JOIN performance_schema.data_locks l ON l.ENGINE_LOCK_ID = w.BLOCKING_ENGINE_LOCK_ID"))
        .containsExactly("'X' | '2, 20'");
  }

  @Test
  void sysSaysWhomToKillAndThatEndsTheWait() throws SQLException {
    assertThat(
            db.rows(
                "SELECT locked_table, locked_index, waiting_lock_mode, blocking_lock_mode, sql_kill_blocking_connection FROM sys.innodb_lock_waits"))
        .containsExactly(
            "'`test`.`t`' | 'by_v' | 'X,GAP,INSERT_INTENTION' | 'X' | 'KILL " + db.idOf("A") + "'");
    assertThat(db.codes("Z", "KILL " + db.idOf("A"))).isEqualTo(Map.of("B", 0, "Z", 0));
  }

  @Test
  void killQueryEndsTheStatementAndKeepsTheTransaction() throws SQLException {
    assertThat(db.codes("Z", "KILL QUERY " + db.idOf("B"))).isEqualTo(Map.of("B", 1317, "Z", 0));
    assertThat(
            db.rows(
                "SELECT trx_state, trx_rows_modified FROM information_schema.INNODB_TRX WHERE trx_mysql_thread_id = "
                    + db.idOf("B")))
        .containsExactly("'RUNNING' | 0");
  }

  @Test
  void theProcessListHasTheWaitingStates() throws SQLException {
    assertThat(db.step("C", "DROP TABLE t")).isEmpty();
    assertThat(db.rows("SHOW FULL PROCESSLIST"))
        .anyMatch(row -> row.endsWith("'update' | '" + B_INSERTS + "'"))
        .anyMatch(row -> row.endsWith("'Waiting for table metadata lock' | 'DROP TABLE t'"));
    assertThat(db.rows("SELECT DISTINCT waiting_query FROM sys.schema_table_lock_waits"))
        .containsExactly("'DROP TABLE t'");
  }

  @Test
  void explainNamesTheIndex() throws SQLException {
    assertThat(db.rows("EXPLAIN SELECT * FROM t WHERE v = 2"))
        .singleElement()
        .asString()
        .startsWith("1 | 'SIMPLE' | 't' | NULL | 'ref' | 'by_v' | 'by_v' | '5' | 'const'");
  }

  @Test
  void aDeadlockIsExplainedByItsCauseInTheLogAndInTheStatus() throws SQLException {
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    Logger logger = (Logger) LoggerFactory.getLogger("io.locksim.deadlocks");
    logger.addAppender(log);
    logger.setLevel(Level.WARN);
    db.run(
        "Z",
        "SET GLOBAL innodb_print_all_deadlocks = ON",
        "SET GLOBAL innodb_status_output_locks = ON");

    SQLException error =
        ((Outcome.Failure) db.step("A", "DELETE FROM t WHERE id = 15").get("B")).error();
    logger.detachAppender(log);

    String explanation =
        """
        Connection %2$d wants X insert intention (<1, 10>, <2, 20>) on t.by_v for: INSERT INTO t VALUES (15, 2, 0)
          It waits for connection %1$d, which holds X next-key (<1, 10>, <2, 20>] on t.by_v from: SELECT * FROM t WHERE v = 2 FOR UPDATE
        Connection %1$d wants X record [15] on t.PRIMARY for: DELETE FROM t WHERE id = 15
          It waits for connection %2$d, which holds X record [15] on t.PRIMARY from writing the record
        Connection %2$d was rolled back: its weight (rows changed plus lock structures) is 4 against 5, and the lightest loses."""
            .formatted(db.idOf("A"), db.idOf("B"));
    assertThat((Throwable) error)
        .isInstanceOf(SQLTransactionRollbackException.class)
        .hasMessage("Deadlock found when trying to get lock; try restarting transaction");
    assertThat(error.getCause()).hasMessage(explanation);
    assertThat(log.list)
        .singleElement()
        .extracting(ILoggingEvent::getFormattedMessage)
        .asString()
        .endsWith(explanation);
    assertThat(db.rows("SHOW ENGINE INNODB STATUS").get(0))
        .containsSubsequence(
            "Latch waits",
            "LATEST DETECTED DEADLOCK",
            "*** (1) WAITING FOR THIS LOCK TO BE GRANTED:",
            "lock_mode X locks gap before rec insert intention waiting",
            "*** WE ROLL BACK TRANSACTION (1)",
            "TABLE LOCK table `test`.`t`",
            "RECORD LOCKS index by_v",
            "Record lock, 2, 20",
            "page splits 0");
  }
}
