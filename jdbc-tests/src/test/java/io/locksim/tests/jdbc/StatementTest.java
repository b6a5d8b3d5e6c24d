package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class StatementTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private Statement statement;

  @BeforeEach
  void createTable() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, u INT UNIQUE, v INT)",
        "INSERT INTO t VALUES (1, 1, 0), (2, 2, 0), (3, 3, 0)");
    statement = db.connection().createStatement();
  }

  @Test
  void generatedKeys() throws Exception {
    String statements =
        """
      INSERT INTO t (u) VALUES (7), (8), (9)
      INSERT INTO t (id) VALUES (20), (30)
      INSERT INTO t (u) SELECT u + 10 FROM t
      INSERT IGNORE INTO t (u) VALUES (1)
      INSERT IGNORE INTO t (u) VALUES (1), (7)
      INSERT INTO t (u) VALUES (7) ON DUPLICATE KEY UPDATE v = 1
      INSERT INTO t (u) VALUES (2) ON DUPLICATE KEY UPDATE v = 1
      INSERT INTO t (u) VALUES (2) ON DUPLICATE KEY UPDATE v = 0
      INSERT INTO t (u) VALUES (2) ON DUPLICATE KEY UPDATE id = LAST_INSERT_ID(id)
      INSERT INTO t (u) VALUES (7), (8) ON DUPLICATE KEY UPDATE v = 1
      REPLACE INTO t (u) VALUES (2)
      REPLACE INTO t (u) VALUES (7), (8)
      REPLACE INTO t (u) VALUES (2), (7), (8)
      UPDATE t SET v = 0
      UPDATE t SET v = LAST_INSERT_ID(42) WHERE id = 1
      """;
    Transcript transcript = new Transcript();
    db.connection().setAutoCommit(false);
    for (String sql : statements.lines().toList()) {
      PreparedStatement prepared = db.connection().prepareStatement(sql, new String[] {"id"});
      transcript.add(
          sql,
          () ->
              List.of(
                  keysAfter(prepared, prepared::executeUpdate),
                  keysAfter(prepared, prepared::execute),
                  keysAfter(
                      statement,
                      () -> statement.executeUpdate(sql, Statement.RETURN_GENERATED_KEYS)),
                  keysAfter(
                      statement, () -> statement.execute(sql, Statement.RETURN_GENERATED_KEYS))));
    }
    transcript.verify("generated-keys");
  }

  private String keysAfter(Statement used, Callable<?> execution) throws Exception {
    execution.call();
    String outcome = used.getUpdateCount() + " " + EmptyDatabase.rows(used.getGeneratedKeys());
    db.execute("ROLLBACK", "ALTER TABLE t AUTO_INCREMENT = 1");
    return outcome;
  }

  @Test
  void keysFollowTheIncrementAndMustBeAskedFor() throws SQLException {
    statement = db.open("sessionVariables=auto_increment_increment=10").createStatement();
    statement.execute("INSERT INTO t (u) VALUES (7), (8)", new int[] {1});
    ResultSet keys = statement.getGeneratedKeys();
    assertThat(keys.getMetaData().getColumnLabel(1)).isEqualTo("GENERATED_KEY");
    assertThat(keys.getMetaData().getColumnClassName(1)).isEqualTo("java.math.BigInteger");
    assertThat(EmptyDatabase.rows(keys)).containsExactly("11", "21");
    statement.execute("INSERT INTO t (u) VALUES (9)");
    assertThat(Failures.of(statement::getGeneratedKeys)).isEqualTo("SQLException S1009 0");
  }

  @Test
  void affectedRowsAreOptional() throws SQLException {
    Statement changed = db.open("useAffectedRows=true").createStatement();
    assertThat(changed.executeUpdate("UPDATE t SET v = IF(id = 1, 5, v)")).isEqualTo(1);
    assertThat(changed.executeUpdate("INSERT INTO t (u) VALUES (2) ON DUPLICATE KEY UPDATE v = 0"))
        .isZero();
  }

  @Test
  void theWrongMethodRunsNothing() throws SQLException {
    assertThat(Failures.of(() -> statement.executeQuery("DELETE FROM t")))
        .isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> statement.executeQuery("SET @a = 1")))
        .isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> statement.executeQuery("COMMIT")))
        .isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> statement.executeUpdate("SELECT 1")))
        .isEqualTo("SQLException 01S03 0");
    assertThat(Failures.of(() -> statement.executeUpdate("SHOW TABLES")))
        .isEqualTo("SQLException 01S03 0");
    assertThat(Failures.of(() -> statement.execute(""))).isEqualTo("SQLException S1009 0");

    assertThat(db.rows("SELECT COUNT(*) FROM t")).containsExactly("3");
  }

  @Test
  void severalStatementsNeedTheOption() throws SQLException {
    String sql = "UPDATE t SET v = 1; SELECT ';' ; DELETE FROM t WHERE id = 1;";
    assertThat(Failures.of(() -> statement.execute(sql)))
        .isEqualTo("SQLSyntaxErrorException 42000 1064");
    Connection multi = db.open("allowMultiQueries=true");
    Statement several = multi.createStatement();
    assertThat(several.execute(sql)).isFalse();
    assertThat(several.getUpdateCount()).isEqualTo(3);
    assertThat(several.getMoreResults()).isTrue();
    ResultSet kept = several.getResultSet();
    assertThat(several.getMoreResults(Statement.KEEP_CURRENT_RESULT)).isFalse();
    assertThat(EmptyDatabase.rows(kept)).containsExactly(";");
    assertThat(several.getUpdateCount()).isEqualTo(1);
    assertThat(several.getMoreResults()).isFalse();
    assertThat(several.getUpdateCount()).isEqualTo(-1);

    PreparedStatement prepared = multi.prepareStatement("SELECT ?; SELECT ?, ?");
    for (int i = 1; i <= 3; i++) prepared.setInt(i, i * 10);
    assertThat(EmptyDatabase.rows(prepared.executeQuery())).containsExactly("10");
    assertThat(prepared.getMoreResults()).isTrue();
    assertThat(EmptyDatabase.rows(prepared.getResultSet())).containsExactly("20 30");

    assertThat(
            Failures.of(
                () -> several.execute("DELETE FROM t WHERE id = 2; nonsense; DELETE FROM t")))
        .isEqualTo("SQLSyntaxErrorException 42000 1064");
    assertThat(db.rows("SELECT id FROM t")).containsExactly("3");
  }

  @Test
  void maxRowsLimitsTheLocksToo() throws SQLException {
    db.connection().setAutoCommit(false);
    statement.setMaxRows(2);
    assertThat(
            EmptyDatabase.rows(
                statement.executeQuery("SELECT id, v FROM t ORDER BY id FOR UPDATE")))
        .hasSize(2);
    assertThat(EmptyDatabase.rows(db.open(), "SELECT id, v FROM t FOR UPDATE SKIP LOCKED"))
        .containsExactly("3 0");
    assertThat(EmptyDatabase.rows(statement.executeQuery("SELECT id FROM t LIMIT 3"))).hasSize(2);
    assertThat(db.rows("SELECT id FROM t")).hasSize(3);
    assertThat(Failures.of(() -> statement.setMaxRows(-1))).isEqualTo("SQLException S1009 0");
  }

  @Test
  void warnings() throws SQLException {
    statement.executeUpdate(
        "INSERT IGNORE INTO t (u, v) VALUES (1, 0), (7, 1e20), (8, '1x'), (9, 1 / 0)");
    List<String> warnings = new ArrayList<>();
    for (SQLWarning warning = statement.getWarnings();
        warning != null;
        warning = warning.getNextWarning())
      warnings.add(Failures.describe(warning) + " " + warning.getMessage());
    assertThat(warnings)
        .containsExactly(
            "SQLWarning 23000 1062 Duplicate entry '1' for key 't.u'",
            "SQLWarning 22003 1264 Out of range value for column 'v' at row 2",
            "SQLWarning 01000 1265 Data truncated for column 'v' at row 3",
            "SQLWarning 22012 1365 Division by 0");
    statement.clearWarnings();
    assertThat((Object) statement.getWarnings()).isNull();
    statement.execute("SELECT id FROM t");
    assertThat((Object) statement.getWarnings()).isNull();
  }

  @Test
  void escapes() throws SQLException {
    assertThat(
            db.rows("SELECT {d '2024-05-06'}, {t '07:08:09'}, {ts '2024-05-06 07:08:09.5'}, '{d}'"))
        .containsExactly("2024-05-06 07:08:09 2024-05-06 07:08:09.5 {d}");
    assertThat(
            db.rows("SELECT {fn UCASE({fn CONCAT('a', '}')})}, {fn CONVERT('7', SQL_BIGINT)} + 1"))
        .containsExactly("A} 8.0");
    assertThat(db.rows("SELECT COUNT(b.id) FROM {oj t a LEFT OUTER JOIN t b ON b.id = a.id + 1}"))
        .containsExactly("2");

    assertThat(db.connection().nativeSQL("SELECT {fn NOW()}"))
        .isEqualToIgnoringWhitespace("SELECT NOW()");
  }

  @Test
  void resultsCloseWithTheirStatement() throws SQLException {
    ResultSet first = statement.executeQuery("SELECT 1");
    ResultSet second = statement.executeQuery("SELECT 2");
    assertThat(first.isClosed()).isTrue();
    assertThat(statement.getUpdateCount()).isEqualTo(-1);
    assertThat(second.getStatement()).isSameAs(statement);
    statement.closeOnCompletion();
    second.close();
    assertThat(statement.isClosed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      INSERT INTO t (id) VALUES (1) | SQLIntegrityConstraintViolationException 23000 1062
      INSERT INTO t (v) VALUES (1e20) | DataTruncation 22001 1264
      INSERT INTO t (v) VALUES ('x') | SQLException HY000 1366
      INSERT INTO t VALUES (1) | SQLException 21S01 1136
      SELECT * FROM nowhere | SQLSyntaxErrorException 42S02 1146
      SELEKT | SQLSyntaxErrorException 42000 1064
      KILL QUERY CONNECTION_ID() | SQLNonTransientException 70100 1317
      SELECT /*+ MAX_EXECUTION_TIME(1) */ SLEEP(1) FROM t WHERE SLEEP(1) = 0 | SQLException HY000 3024
      """)
  void errors(String sql, String expected) throws SQLException {
    assertThat(Failures.of(() -> statement.execute(sql))).isEqualTo(expected);
    assertThat(db.connection().isValid(1)).isTrue();
  }
}
