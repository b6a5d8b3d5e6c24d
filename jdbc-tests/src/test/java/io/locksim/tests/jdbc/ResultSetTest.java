package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

final class ResultSetTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  @BeforeEach
  void createTable() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, v INT)",
        "INSERT INTO t VALUES (1, 10), (2, NULL), (3, 30)");
  }

  private ResultSet query(String sql) throws SQLException {
    return db.connection().createStatement().executeQuery(sql);
  }

  @Test
  void forwardOnly() throws SQLException {
    ResultSet rows = query("SELECT v FROM t ORDER BY id");
    assertThat(rows.isBeforeFirst()).isTrue();
    assertThat(Failures.of(() -> rows.getInt(1))).isEqualTo("SQLException S1000 0");
    rows.next();
    assertThat(Failures.of(rows::previous)).isEqualTo("SQLException S1000 0");
    assertThat(Failures.of(() -> rows.getInt(2))).isEqualTo("SQLException S1009 0");
    assertThat(Failures.of(() -> rows.getInt("w"))).isEqualTo("SQLException S0022 0");
    assertThat(Failures.of(() -> rows.getMetaData().getColumnLabel(2)))
        .isEqualTo("SQLException S1002 0");
    rows.next();
    assertThat(rows.getInt(1)).isZero();
    assertThat(rows.wasNull()).isTrue();
    assertThat(rows.getObject(1, Integer.class)).isNull();
    rows.next();
    assertThat(rows.isLast()).isTrue();
    assertThat(List.of(rows.next(), rows.next(), rows.isAfterLast()))
        .containsExactly(false, false, true);
    assertThat(Failures.of(() -> rows.getInt(1))).isEqualTo("SQLException S1000 0");
  }

  @Test
  void scrolling() throws SQLException {
    ResultSet rows =
        db.connection()
            .createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY)
            .executeQuery("SELECT id FROM t");
    List<Callable<Boolean>> moves =
        List.of(
            rows::last,
            rows::previous,
            () -> rows.absolute(-3),
            rows::previous,
            rows::next,
            () -> rows.relative(5),
            rows::previous,
            () -> rows.absolute(0),
            () -> rows.absolute(2),
            rows::first);
    List<String> places = new ArrayList<>();
    for (Callable<Boolean> move : moves) places.add(Transcript.outcome(move) + " " + rows.getRow());
    assertThat(places)
        .containsExactly(
            "true 3", "true 2", "true 1", "false 0", "true 1", "false 0", "true 3", "false 0",
            "true 2", "true 1");
  }

  @Test
  void labelsAndOrigins() throws SQLException {
    ResultSet rows =
        query(
            "SELECT a.id AS k, b.v, a.v, 1 + 1 FROM t a LEFT JOIN t b ON b.id = 3 WHERE a.id = 1");
    rows.next();
    assertThat(
            List.of(rows.getInt("K"), rows.getInt("v"), rows.getInt("a.v"), rows.getInt("1 + 1")))
        .containsExactly(1, 30, 10, 2);
    assertThat(Failures.of(() -> rows.getInt("id"))).isEqualTo("SQLException S0022 0");
    ResultSetMetaData columns = rows.getMetaData();
    List<String> origins = new ArrayList<>();
    for (int i : List.of(1, 2, 4))
      origins.add(
          String.join(
                  "|",
                  columns.getCatalogName(i),
                  columns.getTableName(i),
                  columns.getColumnName(i),
                  columns.getColumnLabel(i))
              + " "
              + columns.isNullable(i)
              + " "
              + columns.isAutoIncrement(i)
              + " "
              + columns.isReadOnly(i));
    assertThat(origins)
        .containsExactly(
            "jdbc_test|t|id|k 0 true false",
            "jdbc_test|t|v|v 1 false false",
            "||1 + 1|1 + 1 0 false true");
  }

  @Test
  void outlivesACommitAndSeesNoLaterChange() throws SQLException {
    db.connection().setAutoCommit(false);
    ResultSet rows = query("SELECT v FROM t ORDER BY id");
    db.execute("UPDATE t SET v = 0");
    db.connection().commit();
    assertThat(EmptyDatabase.rows(rows)).containsExactly("10", "null", "30");
  }
}
