package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

final class PreparedStatementTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  @Test
  void aValueIsNeverSql() throws SQLException {
    String text = "'); DROP TABLE t; -- \\' ? {d} \0 \uD83D\uDE00";
    assertThat(db.preparedRows("SELECT '?', ? /* ? */ -- ?", text)).containsExactly("? " + text);
  }

  @Test
  void aMarkMayStandWhereALiteralMay() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT PRIMARY KEY, s VARCHAR(9))",
        "INSERT INTO t VALUES (1, 'a%'), (2, 'ab'), (3, NULL)");
    assertThat(db.preparedRows("SELECT id FROM t ORDER BY id LIMIT ? OFFSET ?", 1, 1))
        .containsExactly("2");
    assertThat(db.preparedRows("SELECT id FROM t WHERE s LIKE ? ESCAPE ?", "a!%", "!"))
        .containsExactly("1");
    assertThat(db.preparedRows("SELECT id FROM t WHERE ? IS NULL AND s <=> ?", null, null))
        .containsExactly("3");
    assertThat(db.preparedRows("SELECT ? + INTERVAL ? DAY", LocalDate.of(2024, 2, 28), 2))
        .containsExactly("2024-03-01");
    assertThat(db.preparedRows("SELECT id * ? FROM t WHERE id IN (?, ?)", 0.1, "3", 9L))
        .containsExactly("0.3");
    assertThat(db.preparedRows("SHOW TABLES LIKE ?", "t")).containsExactly("t");
    db.prepare("SET innodb_lock_wait_timeout = ?", 4).execute();
    assertThat(db.rows("SELECT @@innodb_lock_wait_timeout")).containsExactly("4");
  }

  @Test
  void parametersAreCheckedAndKept() throws SQLException {
    PreparedStatement statement = db.prepare("SELECT ?, ?", 1);
    assertThat(statement.getParameterMetaData().getParameterCount()).isEqualTo(2);
    assertThat(Failures.of(statement::executeQuery)).isEqualTo("SQLException 07001 0");
    assertThat(Failures.of(() -> statement.setInt(0, 1))).isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> statement.setInt(3, 1))).isEqualTo("SQLException S1009 0");
    statement.setNull(2, Types.DATE);
    assertThat(EmptyDatabase.rows(statement.executeQuery())).containsExactly("1 null");
    statement.setString(2, "x");
    assertThat(EmptyDatabase.rows(statement.executeQuery())).containsExactly("1 x");
    assertThat(statement.toString()).endsWith("SELECT 1, 'x'");
    statement.clearParameters();
    assertThat(Failures.of(statement::executeQuery)).isEqualTo("SQLException 07001 0");
  }

  @Test
  void beforeItHasRun() throws SQLException {
    PreparedStatement statement =
        db.connection().prepareStatement("DO 1", Statement.RETURN_GENERATED_KEYS);
    assertThat(statement.getGeneratedKeys().next()).isFalse();
    assertThat(statement.isPoolable()).isTrue();
    assertThat(Failures.of(() -> db.prepare(""))).isEqualTo("SQLException S1009 0");
  }

  @Test
  void badSqlFailsWhenItIsRun() throws SQLException {
    PreparedStatement statement = db.prepare("SELEKT ?, '?'", 1);
    assertThat(Failures.of(statement::execute)).isEqualTo("SQLSyntaxErrorException 42000 1064");
  }

  @Test
  void survivesAChangeOfSchemaAndDescribesItself() throws SQLException {
    db.execute("CREATE TABLE t (id INT PRIMARY KEY)", "INSERT INTO t VALUES (1)");
    PreparedStatement statement = db.prepare("SELECT * FROM t WHERE id = ?");
    assertThat(statement.getMetaData().getColumnCount()).isEqualTo(1);
    assertThat(db.prepare("DELETE FROM t").getMetaData()).isNull();
    statement.setInt(1, 1);
    assertThat(EmptyDatabase.rows(statement.executeQuery())).containsExactly("1");
    db.execute("ALTER TABLE t ADD v INT DEFAULT 5");
    assertThat(EmptyDatabase.rows(statement.executeQuery())).containsExactly("1 5");
  }

  @Test
  void streamsAndLargeObjects() throws Exception {
    db.execute("CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, b LONGBLOB, c LONGTEXT)");
    byte[] bytes = new byte[100_000];
    new Random(1).nextBytes(bytes);
    String text = "é".repeat(70_000);
    PreparedStatement insert = db.prepare("INSERT INTO t (b, c) VALUES (?, ?)");
    insert.setBinaryStream(1, new ByteArrayInputStream(bytes));
    insert.setCharacterStream(2, new StringReader(text));
    insert.execute();
    insert.setBlob(1, new ByteArrayInputStream(new byte[] {1, 2, 3}), 2);
    insert.setAsciiStream(2, new ByteArrayInputStream("abc".getBytes(StandardCharsets.UTF_8)), 2);
    insert.execute();
    Blob blob = db.connection().createBlob();
    try (OutputStream out = blob.setBinaryStream(1)) {
      out.write(new byte[] {4, 5, 6});
    }
    blob.truncate(2);
    Clob clob = db.connection().createClob();
    try (Writer out = clob.setCharacterStream(1)) {
      out.write("héllo");
    }
    clob.setString(1, "J");
    insert.setBlob(1, blob);
    insert.setClob(2, clob);
    insert.execute();

    assertThat(db.rows("SELECT HEX(b), c FROM t WHERE id > 1"))
        .containsExactly("0102 ab", "0405 Jéllo");
    ResultSet row = db.prepare("SELECT b, c FROM t WHERE id = 1").executeQuery();
    row.next();
    assertThat(row.getBinaryStream(1).readAllBytes()).isEqualTo(bytes);
    assertThat(row.getBlob(1).getBytes(11, 5)).isEqualTo(Arrays.copyOfRange(bytes, 10, 15));

    assertThat(new BufferedReader(row.getCharacterStream(2)).readLine()).isEqualTo(text);
    assertThat(row.getClob(2).length()).isEqualTo(text.length());
    assertThat(row.getNClob(2).getSubString(2, 2)).isEqualTo("éé");
    assertThat(Failures.of(() -> row.getClob(2).getSubString(0, 1)))
        .isEqualTo("SQLException S1009 0");
  }

  @Test
  void theCallersArraysAreNotTheDatabases() throws SQLException {
    db.execute("CREATE TABLE t (b VARBINARY(2))");
    byte[] bytes = {1, 2};
    db.prepare("INSERT INTO t VALUES (?)", (Object) bytes).execute();
    bytes[0] = 9;
    ResultSet row = db.prepare("SELECT b FROM t").executeQuery();
    row.next();
    row.getBytes(1)[1] = 9;
    assertThat(db.rows("SELECT HEX(b) FROM t")).containsExactly("0102");
  }
}
