package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.differential.MigrationGenerator.Column;
import io.locksim.tests.differential.MigrationGenerator.Constraint;
import io.locksim.tests.differential.MigrationGenerator.Shape;
import io.locksim.tests.differential.SideBySide.Difference;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Random histories of a table with rows, in locksim and in MySQL. A history agrees if each of its
 * statements does, and after each the table's definition and rows.
 */
@EnabledIfSystemProperty(named = SideBySide.URL_PROPERTY, matches = ".+")
class MigrationDifferentialTest {
  private static final int ROWS = 3;
  private static final int MIGRATIONS = 8;

  /** Most of the rest are statements with two faults, of which each reports another. */
  private static final double LEAST_AGREEMENT = 85;

  private static final String OF_TABLE =
      " WHERE TABLE_SCHEMA = 'locksim_differential_migrations' AND TABLE_NAME = 't'";
  private static final List<String> STATE = List.of("SHOW CREATE TABLE t", "SELECT * FROM t");

  /** Without the figures and times, which MySQL estimates and caches. */
  private static final List<String> CATALOG =
      List.of(
          "SELECT * FROM information_schema.COLUMNS" + OF_TABLE,
          "SELECT INDEX_NAME, NON_UNIQUE, SEQ_IN_INDEX, COLUMN_NAME, COLLATION, SUB_PART, NULLABLE,"
              + " INDEX_TYPE, INDEX_COMMENT, IS_VISIBLE, EXPRESSION"
              + " FROM information_schema.STATISTICS"
              + OF_TABLE,
          "SELECT * FROM information_schema.TABLE_CONSTRAINTS" + OF_TABLE,
          "SELECT * FROM information_schema.KEY_COLUMN_USAGE" + OF_TABLE,
          "SELECT * FROM information_schema.REFERENTIAL_CONSTRAINTS WHERE CONSTRAINT_SCHEMA = DATABASE()",
          "SELECT * FROM information_schema.CHECK_CONSTRAINTS WHERE CONSTRAINT_SCHEMA = DATABASE()",
          "SELECT ENGINE, ROW_FORMAT, TABLE_COLLATION, CREATE_OPTIONS, TABLE_COMMENT"
              + " FROM information_schema.TABLES"
              + OF_TABLE,
          "SHOW FULL COLUMNS FROM t");

  @Test
  void randomMigrationsGiveTheSameTables() throws SQLException, IOException {
    try (SideBySide both = new SideBySide("migrations");
        Connection mysql =
            DriverManager.getConnection(System.getProperty(SideBySide.URL_PROPERTY))) {
      both.setUp(
          "SET timestamp = 1700000000.25",
          "CREATE TABLE parent (id INT PRIMARY KEY)",
          "INSERT INTO parent VALUES (1), (2), (3)");
      for (int i = 0; i < SideBySide.count(500); i++) {
        both.setUp("DROP TABLE IF EXISTS t");
        History history = new History(both);
        history.play(new MigrationGenerator((SideBySide.seed() << 32) + i), mysql);
        both.count(history.difference);
      }
      both.publish();
      assertThat(both.agreement()).isGreaterThanOrEqualTo(LEAST_AGREEMENT);
    }
  }

  /** The statements so far, and their first difference of the gravest kind. For one thread. */
  private static final class History {
    private final SideBySide both;
    private final List<String> statements = new ArrayList<>();
    private Optional<Difference> difference = Optional.empty();

    History(SideBySide both) {
      this.both = both;
    }

    void play(MigrationGenerator generator, Connection mysql) throws SQLException {
      Shape shape;
      do {
        change(generator.create());
        shape = shape(mysql);
      } while (shape.columns().isEmpty() && !hasDiverged());
      for (int id = 1; id <= ROWS; id++) change(generator.insert(shape, id));
      for (int i = 0; i < MIGRATIONS && !hasDiverged(); i++) {
        change(generator.migration(shape));
        STATE.forEach(this::compare);
        shape = shape(mysql);
      }
      change(generator.insert(shape, ROWS + 1));
      STATE.forEach(this::compare);
      CATALOG.forEach(this::compare);
    }

    private void change(String sql) {
      statements.add(sql);
      compare(sql);
    }

    private void compare(String sql) {
      if (hasDiverged()) return;
      both.compare(sql, false)
          .filter(found -> found.isGrave() || difference.isEmpty())
          .ifPresent(found -> difference = Optional.of(withHistory(found)));
    }

    private Difference withHistory(Difference found) {
      String history = String.join("\n    ", statements);
      return new Difference(
          found.sql() + "\n    " + history, found.aspect(), found.mysql(), found.locksim());
    }

    private boolean hasDiverged() {
      return difference.filter(Difference::isGrave).isPresent();
    }
  }

  private static Shape shape(Connection mysql) throws SQLException {
    Shape shape = new Shape(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (List<String> row :
        catalog(mysql, "COLUMN_NAME, DATA_TYPE, GENERATION_EXPRESSION", "COLUMNS"))
      shape
          .columns()
          .add(new Column(row.get(0), ColumnKinds.of(row.get(1)), !row.get(2).isEmpty()));
    for (List<String> row : catalog(mysql, "DISTINCT INDEX_NAME", "STATISTICS"))
      shape.indexes().add(row.get(0));
    for (List<String> row : catalog(mysql, "CONSTRAINT_NAME, CONSTRAINT_TYPE", "TABLE_CONSTRAINTS"))
      if (!row.get(0).equals("PRIMARY"))
        shape.constraints().add(new Constraint(row.get(0), row.get(1).replace("UNIQUE", "KEY")));
    return shape;
  }

  private static List<List<String>> catalog(Connection mysql, String columns, String table)
      throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (Statement statement = mysql.createStatement();
        ResultSet result =
            statement.executeQuery(
                "SELECT "
                    + columns
                    + " FROM information_schema."
                    + table
                    + OF_TABLE
                    + " ORDER BY 1")) {
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++)
          row.add(result.getString(i));
        rows.add(row);
      }
    }
    return rows;
  }
}
