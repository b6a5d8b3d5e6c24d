package io.locksim.tests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.testing.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class TestDatabaseTest {
  @Test
  void aCopyHasEveryIndexCounterViewAndGlobal() throws SQLException {
    try (TestDatabase original = TestDatabase.create()) {
      original.execute(
          """
          CREATE TABLE parent (id INT AUTO_INCREMENT PRIMARY KEY, name VARCHAR(20) UNIQUE);
          CREATE TABLE child (parent INT, FOREIGN KEY (parent) REFERENCES parent (id) ON DELETE CASCADE);
          CREATE VIEW names AS SELECT name FROM parent;
          SET GLOBAL innodb_lock_wait_timeout = 7;
          """
              + IntStream.range(0, 20_000)
                  .mapToObj(i -> "('n" + i * 7 % 20_000 + "')")
                  .collect(Collectors.joining(",", "INSERT INTO parent (name) VALUES ", ";"))
              + "INSERT INTO child VALUES (5), (5), (6); DELETE FROM parent WHERE id = 20000");
      try (TestDatabase copy = original.copy()) {
        DataSource data = copy.dataSource();
        assertThat(Sql.number(data, "SELECT id FROM parent WHERE name = 'n70'")).isEqualTo(11);
        assertThat(Sql.number(data, "SELECT COUNT(*) FROM names WHERE name > ''"))
            .isEqualTo(19_999);
        assertThat(Sql.number(data, "SELECT @@innodb_lock_wait_timeout")).isEqualTo(7);
        copy.execute(
            "INSERT INTO parent (name) VALUES ('n70x'); INSERT INTO child VALUES (19999); DELETE FROM parent WHERE id < 19000");
        assertThat(Sql.number(data, "SELECT MAX(id) FROM parent")).isEqualTo(20_001);
        assertThat(Sql.number(data, "SELECT SUM(parent) FROM child")).isEqualTo(19_999);
        assertThat(
                Sql.number(data, "SELECT COUNT(*) FROM parent FORCE INDEX (name) WHERE name > ''"))
            .isEqualTo(1001);
      }
      assertThat(Sql.number(original.dataSource(), "SELECT COUNT(*) FROM child")).isEqualTo(3);
    }
  }

  @Test
  void aCopyHasWhatIsCommittedWhenItIsMade() throws SQLException {
    try (TestDatabase original = TestDatabase.create();
        Connection writer = original.dataSource().getConnection()) {
      Sql.run(
          writer,
          "CREATE TABLE t (id INT PRIMARY KEY)",
          "INSERT INTO t VALUES (1)",
          "BEGIN",
          "INSERT INTO t VALUES (2)");
      try (TestDatabase before = original.copy()) {
        Sql.run(writer, "COMMIT");
        try (TestDatabase after = original.copy()) {
          assertThat(Sql.number(before.dataSource(), "SELECT COUNT(*) FROM t")).isEqualTo(1);
          assertThat(Sql.number(after.dataSource(), "SELECT COUNT(*) FROM t")).isEqualTo(2);
        }
      }
    }
  }

  @Test
  void closingNamesAnOpenTransactionAndStillEndsIt() throws SQLException {
    TestDatabase database = TestDatabase.create();
    Connection leaked = DriverManager.getConnection(database.url());
    Sql.run(leaked, "CREATE TABLE t (id INT)", "BEGIN", "INSERT INTO t VALUES (42)");
    assertThatThrownBy(database::close)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Its last statement was: INSERT INTO t VALUES (42)");
    assertThatThrownBy(() -> Sql.run(leaked, "COMMIT")).isInstanceOf(SQLException.class);
    database.close();
  }

  @Test
  void refusesBadOptionsAndScripts() {
    assertThatThrownBy(() -> TestDatabase.create("compat=4"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("compat");
    assertThatThrownBy(() -> TestDatabase.create("retain=false"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("retain");
    try (TestDatabase database = TestDatabase.create()) {
      assertThatThrownBy(() -> database.runScript("missing.sql"))
          .isInstanceOf(SQLException.class)
          .hasMessageContaining("missing.sql");
      assertThatThrownBy(() -> database.execute("SELECT 1;\nSELECT * FROM nowhere"))
          .isInstanceOf(SQLException.class)
          .hasMessageContaining("line 2");
    }
  }
}
