package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

final class ConnectionTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private Connection connection;

  @BeforeEach
  void createTable() throws SQLException {
    connection = db.connection();
    db.execute("CREATE TABLE t (id INT PRIMARY KEY)");
  }

  @Test
  void startsAsConnectorJDoes() throws SQLException {
    assertThat(connection.getAutoCommit()).isTrue();
    assertThat(connection.isReadOnly()).isFalse();
    assertThat(connection.getTransactionIsolation())
        .isEqualTo(Connection.TRANSACTION_REPEATABLE_READ);
    assertThat(connection.getCatalog()).isEqualTo(EmptyDatabase.NAME);
    assertThat(connection.getSchema()).isNull();
    assertThat(connection.getHoldability()).isEqualTo(ResultSet.CLOSE_CURSORS_AT_COMMIT);
    assertThat(connection.isValid(1)).isTrue();
    assertThat(Failures.of(connection::commit)).isEqualTo("SQLException null 0");
    assertThat(Failures.of(connection::rollback))
        .isEqualTo("SQLNonTransientConnectionException 08003 0");
  }

  @Test
  void turningAutocommitOnCommitsAndClosingRollsBack() throws SQLException {
    Connection other = db.open();
    other.setAutoCommit(false);
    EmptyDatabase.execute(other, "INSERT INTO t VALUES (1)");
    assertThat(db.rows("SELECT id FROM t")).isEmpty();
    other.setAutoCommit(true);
    other.setAutoCommit(false);
    EmptyDatabase.execute(other, "INSERT INTO t VALUES (2)");
    other.close();
    assertThat(db.rows("SELECT id FROM t FOR UPDATE")).containsExactly("1");
  }

  @Test
  void savepoints() throws SQLException {
    connection.setAutoCommit(false);
    db.execute("INSERT INTO t VALUES (1)");
    Savepoint first = connection.setSavepoint();
    db.execute("INSERT INTO t VALUES (2)");
    Savepoint second = connection.setSavepoint("a b");
    connection.rollback(first);
    assertThat(db.rows("SELECT id FROM t")).containsExactly("1");
    assertThat(second.getSavepointName()).isEqualTo("a b");
    assertThat(Failures.of(() -> connection.rollback(second)))
        .isEqualTo("SQLSyntaxErrorException 42000 1305");
    connection.releaseSavepoint(first);
    assertThat(Failures.of(() -> connection.rollback(first)))
        .isEqualTo("SQLSyntaxErrorException 42000 1305");
    assertThat(Failures.of(() -> connection.setSavepoint(""))).isEqualTo("SQLException S1009 0");
  }

  @Test
  void isolationIsTheSessions() throws SQLException {
    connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
    assertThat(db.rows("SELECT @@transaction_isolation")).containsExactly("READ-COMMITTED");
    db.execute("SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE");
    assertThat(connection.getTransactionIsolation()).isEqualTo(Connection.TRANSACTION_SERIALIZABLE);
    assertThat(Failures.of(() -> connection.setTransactionIsolation(3)))
        .isEqualTo("SQLException S1C00 0");
  }

  @Test
  void readOnly() throws SQLException {
    connection.setReadOnly(true);
    assertThat(connection.isReadOnly()).isTrue();
    assertThat(db.rows("SELECT COUNT(*) FROM t")).containsExactly("0");
    db.execute("SET @a = 1");
    assertThat(Failures.of(() -> db.execute("INSERT INTO t VALUES (1)")))
        .isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> connection.prepareStatement("DELETE FROM t").executeUpdate()))
        .isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> db.execute("DROP TABLE t"))).isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> db.rows("SELECT * FROM t FOR UPDATE")))
        .isEqualTo("SQLException 25006 1792");
    connection.setReadOnly(false);
    db.execute("INSERT INTO t VALUES (1)");
  }

  @Test
  void whoRefusesAWriteDependsOnTheMethod() throws Exception {
    db.execute("SET SESSION TRANSACTION READ ONLY");
    Transcript transcript = new Transcript();
    Statement plain = connection.createStatement();
    for (String sql :
        List.of(
            "DELETE FROM t",
            "CREATE TEMPORARY TABLE u (a INT)",
            "SET @a = 1",
            "DO 1",
            "COMMIT",
            "LOCK TABLES t WRITE",
            "ANALYZE TABLE t",
            "SELECT 1 INTO @a")) {
      PreparedStatement prepared = connection.prepareStatement(sql);
      transcript.add(
          sql,
          () ->
              Stream.<Callable<?>>of(
                      () -> plain.execute(sql),
                      () -> plain.executeUpdate(sql),
                      () -> plain.executeQuery(sql) != null,
                      prepared::execute,
                      prepared::executeUpdate)
                  .map(Transcript::outcome)
                  .toList());
    }
    transcript.verify("read-only");
  }

  @Test
  void aStatementStaysInTheCatalogThatItWasMadeIn() throws SQLException {
    PreparedStatement early = connection.prepareStatement("SELECT DATABASE()");
    connection.setCatalog("information_schema");
    assertThat(EmptyDatabase.rows(early.executeQuery())).containsExactly(EmptyDatabase.NAME);
    assertThat(db.rows("SELECT DATABASE()")).containsExactly("information_schema");
    assertThat(Failures.of(() -> connection.setCatalog("nowhere")))
        .isEqualTo("SQLSyntaxErrorException 42000 1049");
    assertThat(connection.getCatalog()).isEqualTo("information_schema");
  }

  @Test
  void closingClosesStatementsAndResults() throws SQLException {
    Statement statement = connection.createStatement();
    ResultSet result = statement.executeQuery("SELECT 1");
    connection.close();
    connection.close();
    assertThat(
            List.of(
                connection.isClosed(),
                statement.isClosed(),
                result.isClosed(),
                !connection.isValid(0)))
        .containsOnly(true);
    assertThat(Failures.of(connection::createStatement))
        .isEqualTo("SQLNonTransientConnectionException 08003 0");
    assertThat(Failures.of(() -> statement.execute("SELECT 1"))).isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(result::next)).isEqualTo("SQLException S1000 0");
  }

  @Test
  void sessionVariables() throws SQLException {
    Connection tuned =
        db.open(
            "sessionVariables=innodb_lock_wait_timeout=3,sql_mode='ANSI_QUOTES,NO_ZERO_DATE';@mine='a;b',autocommit=0");
    assertThat(
            EmptyDatabase.rows(
                tuned, "SELECT @@innodb_lock_wait_timeout, @@sql_mode, @mine, @@autocommit"))
        .containsExactly("3 ANSI_QUOTES,STRICT_TRANS_TABLES,NO_ZERO_DATE a;b 1");
    assertThat(Failures.of(() -> db.open("sessionVariables=nonsense=1")))
        .isEqualTo("SQLException HY000 1193");
  }

  @Test
  void otherOptions() throws SQLException {
    assertThat(
            EmptyDatabase.rows(
                db.open("connectionCollation=utf8mb4_bin"), "SELECT @@collation_connection"))
        .containsExactly("utf8mb4_bin");
    assertThat(
            EmptyDatabase.rows(
                db.open("connectionTimeZone=-03:00&forceConnectionTimeZoneToSession=true"),
                "SELECT @@time_zone"))
        .containsExactly("-03:00");
    assertThat(EmptyDatabase.rows(db.open("maxRows=1"), "SELECT 1 UNION SELECT 2"))
        .containsExactly("1");
  }
}
