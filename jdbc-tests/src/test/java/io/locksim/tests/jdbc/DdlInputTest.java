package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DDL that locksim lacks, and DDL that is damaged. */
class DdlInputTest {
  private static final String URL = "jdbc:locksim:mem:ddl-input?retain=false&database=test";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      CREATE DEFINER = root@localhost PROCEDURE p() SELECT 1              | stored procedures
      DROP FUNCTION IF EXISTS f                                           | stored functions
      CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW SET NEW.a = 1      | triggers
      CREATE EVENT e ON SCHEDULE EVERY 1 DAY DO SELECT 1                  | events
      CREATE TABLE t (a INT) ENGINE=InnoDB PARTITION BY HASH (a)          | partitions
      ALTER TABLE t DROP PARTITION p                                      | partitions
      CREATE TABLE t (a POINT)                                            | spatial types
      CREATE FULLTEXT INDEX k ON t (a)                                    | full-text indexes
      CREATE TABLE t (a TEXT, FULLTEXT KEY (a))                           | full-text indexes
      CREATE TABLE t (j JSON, KEY ((CAST(j->'$.a' AS UNSIGNED ARRAY))))   | ARRAY
      CREATE TABLE t (a INT) ENGINE=ARCHIVE                               | ENGINE=ARCHIVE
      """)
  void whatIsLackingIsRefusedByName(String sql, String feature) throws SQLException {
    try (Connection connection = DriverManager.getConnection(URL);
        Statement statement = connection.createStatement()) {
      assertThatExceptionOfType(SQLException.class)
          .isThrownBy(() -> statement.execute(sql))
          .withMessageContaining(feature)
          .extracting(SQLException::getErrorCode)
          .isEqualTo(1235);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE TABLE u ( a DECIMAL ( 5 , 2 ) NOT NULL DEFAULT - 1 , b ENUM ( 'x' , 0x79 ) CHARSET latin1 , c INT AS ( a + 1 ) STORED , d DATETIME ( 3 ) ON UPDATE NOW ( 3 ) , CONSTRAINT k UNIQUE ( a DESC , ( c + 1 ) ) , CHECK ( a > 0 ) , FOREIGN KEY ( c ) REFERENCES t ( id ) ON DELETE RESTRICT ) AUTO_INCREMENT = 5",
        "ALTER TABLE t ADD x INT DEFAULT ( id ) AFTER id , CHANGE s z TEXT FIRST , ADD KEY ( z ( 5 ) ) , DROP PRIMARY KEY , RENAME TO u , CONVERT TO CHARACTER SET latin1 , ALGORITHM = COPY",
        "CREATE TEMPORARY TABLE u ( UNIQUE ( id ) ) IGNORE AS SELECT * , NULL AS n FROM t",
        "CREATE OR REPLACE ALGORITHM = MERGE VIEW w ( a , b ) AS SELECT t . * FROM t WITH LOCAL CHECK OPTION"
      })
  void aStatementThatLacksAWordOrItsEndRunsOrChangesNothing(String sql) throws SQLException {
    List<String> words = List.of(sql.split(" ", -1));
    assertThat(runs(words)).isTrue();
    for (int i = 1; i < words.size(); i++) {
      List<String> gapped = new ArrayList<>(words);
      gapped.remove(i);
      runs(gapped);
      runs(words.subList(0, i));
    }
  }

  /** If the statement fails, it must do so with one of MySQL's errors and leave the table alone. */
  private static boolean runs(List<String> words) throws SQLException {
    String sql = String.join(" ", words);
    try (Connection connection = DriverManager.getConnection(URL);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE t (id INT PRIMARY KEY, s VARCHAR(9))");
      statement.execute("INSERT INTO t VALUES (1, 'a')");
      String before = definition(statement);
      try {
        statement.execute(sql);
        return true;
      } catch (SQLException error) {
        assertThat(error.getErrorCode()).as(sql).isGreaterThan(1000).isNotEqualTo(1105);
        assertThat(definition(statement)).as(sql).isEqualTo(before);
        return false;
      }
    }
  }

  private static String definition(Statement statement) throws SQLException {
    try (ResultSet result = statement.executeQuery("SHOW CREATE TABLE t")) {
      result.next();
      return result.getString(2);
    }
  }
}
