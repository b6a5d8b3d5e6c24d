package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.BatchUpdateException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Marks that work only because Connector/J pastes their values into the text. */
final class PastedValuesTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  @BeforeEach
  void createTable() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, s VARCHAR(9))",
        "INSERT INTO t VALUES (1, 'ab'), (2, 'bc'), (3, NULL)");
  }

  @Test
  void aMarkMayStandWhereOnlyALiteralCan() throws SQLException {
    assertThat(db.preparedRows("SELECT id FROM t WHERE s LIKE \"%\"?\"%\" LIMIT ?", "c", 5))
        .containsExactly("2");
    assertThat(db.preparedRows("SELECT id FROM t WHERE s IS ?", (Object) null))
        .containsExactly("3");
    assertThat(db.preparedRows("SELECT GROUP_CONCAT(s ORDER BY id SEPARATOR ?) FROM t", "; "))
        .containsExactly("ab; bc");
    assertThat(db.preparedRows("SELECT CAST(? AS DECIMAL(?, ?))", 1, 5, 2)).containsExactly("1.00");
  }

  @Test
  void aDefinitionTakesItsValues() throws SQLException {
    db.prepare("ALTER TABLE t AUTO_INCREMENT = ?, ALTER s SET DEFAULT ?", 10, "it's").execute();
    db.prepare("CREATE VIEW v AS SELECT * FROM t WHERE id > ?", 3).execute();
    db.execute("INSERT INTO t VALUES ()");
    assertThat(db.rows("TABLE v")).containsExactly("10 it's");
  }

  @Test
  void aPastedValueIsNeverSql() throws SQLException {
    String text = "\\' OR 1 -- \\\\ ? \"";
    assertThat(db.preparedRows("SELECT '<' ? '>'", text)).containsExactly("<" + text + ">");
    PreparedStatement unescaped =
        db.open("sessionVariables=sql_mode=NO_BACKSLASH_ESCAPES")
            .prepareStatement("SELECT CAST(? AS CHAR(?))");
    unescaped.setInt(2, 9);
    unescaped.setString(1, "a\\b'");
    assertThat(EmptyDatabase.rows(unescaped.executeQuery())).containsExactly("a\\b'");
  }

  @Test
  void aSyntaxErrorShowsTheValues() throws SQLException {
    PreparedStatement query = db.prepare("SELECT id FROM t WHERE id = 1 LIMT ?", 7);
    assertThat(Failures.thrownBy(query::executeQuery).getMessage())
        .endsWith("near 'LIMT 7' at line 1");
    PreparedStatement write = db.prepare("DELETE t WHERE id = ?", 1);
    write.addBatch();
    assertThat((Throwable) Failures.thrownBy(write::executeBatch))
        .isInstanceOfSatisfying(
            BatchUpdateException.class,
            failure -> assertThat(failure.getErrorCode()).isEqualTo(1064));
  }

  @Test
  void aPastedInsertTellsItsKey() throws SQLException {
    PreparedStatement insert =
        db.connection()
            .prepareStatement("INSERT INTO t (s) VALUES ('x' ?)", Statement.RETURN_GENERATED_KEYS);
    insert.setString(1, "y");
    insert.executeUpdate();
    ResultSet keys = insert.getGeneratedKeys();
    assertThat(EmptyDatabase.rows(keys)).containsExactly("4");
  }
}
