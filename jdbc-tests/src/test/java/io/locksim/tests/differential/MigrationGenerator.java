package io.locksim.tests.differential;

import io.locksim.tests.differential.ColumnKinds.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Makes the history of a table {@code t}, whose foreign keys refer to {@code parent}: its CREATE,
 * its rows and its migrations. Not all of them are valid. For one thread.
 */
final class MigrationGenerator {
  /** A column that the table has. */
  record Column(String name, Kind kind, boolean generated) {}

  /** What the table has at present. */
  record Shape(List<Column> columns, List<String> indexes, List<Constraint> constraints) {}

  /** {@code type} is what DROP calls it. */
  record Constraint(String name, String type) {}

  private final Random random;
  private Shape shape = new Shape(List.of(), List.of(), List.of());
  private int names;

  MigrationGenerator(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  String create() {
    shape = new Shape(new ArrayList<>(), List.of(), List.of());
    StringJoiner elements = new StringJoiner(", ", "CREATE TABLE t (", ")");
    elements.add(
        pick(
            "id INT PRIMARY KEY",
            "id BIGINT NOT NULL AUTO_INCREMENT, PRIMARY KEY (id)",
            "id INT UNSIGNED AUTO_INCREMENT PRIMARY KEY",
            "id INT AUTO_INCREMENT PRIMARY KEY",
            "id SERIAL",
            "id INT NOT NULL",
            "id INT"));
    shape.columns().add(new Column("id", ColumnKinds.INTEGER, false));
    elements.add("parent_id INT");
    shape.columns().add(new Column("parent_id", ColumnKinds.INTEGER, false));
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      Column column = new Column(newName("c"), pick(ColumnKinds.ALL), false);
      elements.add(column.name() + " " + definition(column.kind()));
      shape.columns().add(column);
    }
    for (int i = random.nextInt(3); i > 0; i--) elements.add(constraint());
    return elements + (chance(40) ? " " + tableOption() : "");
  }

  /** One row, which leaves out some columns. IGNORE makes what is given fit. */
  String insert(Shape present, int id) {
    StringJoiner columns = new StringJoiner(", ", "INSERT IGNORE INTO t (", ")");
    StringJoiner values = new StringJoiner(", ", " VALUES (", ")");
    for (Column column : present.columns()) {
      boolean key = column.name().equals("id");
      // A moment that is left out could be the present one, and a missing document is no document.
      boolean needed =
          key || column.kind().equals(ColumnKinds.MOMENT) || column.kind().equals(ColumnKinds.JSON);
      if (column.generated() || (!needed && chance(20))) continue;
      columns.add(column.name());
      if (key) values.add(Integer.toString(id));
      else if (column.name().equals("parent_id")) values.add(pick("1", "2", "NULL"));
      else values.add(pick(column.kind().values()));
    }
    return columns.toString() + values;
  }

  String migration(Shape present) {
    shape = present;
    if (chance(6))
      return "CREATE " + pick("", "UNIQUE ") + "INDEX " + newName("ix") + " ON t " + keyParts();
    if (chance(3)) return "DROP INDEX " + index() + " ON t";
    StringJoiner clauses = new StringJoiner(", ", "ALTER TABLE t ", "");
    List<Column> subjects = new ArrayList<>(shape.columns());
    Collections.shuffle(subjects, random);
    int count = Math.min(subjects.size(), chance(70) ? 1 : 2 + random.nextInt(2));
    for (Column subject : subjects.subList(0, count)) clauses.add(clause(subject));
    if (chance(8))
      clauses.add(
          pick(
              "ALGORITHM=INSTANT",
              "ALGORITHM=INPLACE",
              "ALGORITHM=INPLACE, LOCK=NONE",
              "ALGORITHM=COPY"));
    return clauses.toString();
  }

  private String clause(Column column) {
    String name = column.name();
    return switch (random.nextInt(22)) {
      case 0, 1, 2 ->
          pick("ADD ", "ADD COLUMN ")
              + newName("c")
              + " "
              + definition(pick(ColumnKinds.ALL))
              + place();
      case 3 ->
          "ADD "
              + newName("g")
              + " "
              + generated(column)
              + pick("", " VIRTUAL", " STORED")
              + place();
      case 4, 5 -> "DROP COLUMN " + name;
      case 6, 7, 8 -> "MODIFY " + name + " " + definition(column.kind()) + place();
      case 9 -> "MODIFY " + name + " " + definition(pick(ColumnKinds.ALL));
      case 10 -> "CHANGE " + name + " " + newName("c") + " " + definition(column.kind()) + place();
      case 11 -> "RENAME COLUMN " + name + " TO " + newName("c");
      case 12 ->
          "ALTER COLUMN "
              + name
              + " "
              + pick(
                  "SET DEFAULT " + pick(column.kind().values()),
                  "SET DEFAULT " + pick(column.kind().values()),
                  "SET DEFAULT NULL",
                  "DROP DEFAULT",
                  "SET INVISIBLE");
      case 13, 14, 15 -> "ADD " + constraint();
      case 16 ->
          pick(
              "DROP INDEX " + index(),
              "RENAME INDEX " + index() + " TO " + newName("ix"),
              "ALTER INDEX " + index() + " INVISIBLE");
      case 17 -> dropConstraint();
      case 18 ->
          pick(
              "DROP PRIMARY KEY",
              "ADD PRIMARY KEY " + keyParts(),
              "DROP PRIMARY KEY, ADD PRIMARY KEY (id, " + name + ")",
              "MODIFY id BIGINT NOT NULL AUTO_INCREMENT");
      case 19 ->
          "CONVERT TO CHARACTER SET "
              + pick(
                  "utf8mb4",
                  "utf8mb4 COLLATE utf8mb4_unicode_ci",
                  "utf8mb4 COLLATE utf8mb4_bin",
                  "utf8",
                  "latin1");
      case 20 -> tableOption();
      default -> "MODIFY " + name + " " + pick(column.kind().types()) + " NOT NULL";
    };
  }

  private String definition(Kind kind) {
    String type = pick(kind.types());
    boolean required = chance(35);
    StringBuilder text = new StringBuilder(type).append(required ? " NOT NULL" : pick("", " NULL"));
    if (kind.equals(ColumnKinds.MOMENT) && !type.equals("DATE") && chance(30)) {
      String now = "CURRENT_TIMESTAMP" + type.replaceAll("[A-Z]", "");
      text.append(" DEFAULT ").append(now).append(chance(50) ? " ON UPDATE " + now : "");
    } else if (chance(40)) {
      boolean large =
          type.contains("TEXT") || type.contains("BLOB") || kind.equals(ColumnKinds.JSON);
      String value = pick(kind.values());
      text.append(" DEFAULT ").append(chance(large ? 90 : 8) ? "(" + value + ")" : value);
    } else if (!required && chance(30)) {
      text.append(" DEFAULT NULL");
    }
    if (chance(4)) text.append(" UNIQUE");
    if (chance(10)) text.append(" COMMENT ").append(pick("'why'", "'it''s (so)'", "''"));
    return text.toString();
  }

  private String generated(Column base) {
    String name = base.name();
    if (base.kind().equals(ColumnKinds.INTEGER) || base.kind().equals(ColumnKinds.FRACTION))
      return pick("BIGINT AS (" + name + " + 1)", "DECIMAL(12,2) AS (" + name + " * 1.5)");
    if (base.kind().equals(ColumnKinds.MOMENT))
      return pick("DATE AS (DATE(" + name + "))", "INT AS (YEAR(" + name + "))");
    if (base.kind().equals(ColumnKinds.JSON)) return "VARCHAR(50) AS (" + name + "->>'$.a')";
    return pick(
        "VARCHAR(100) GENERATED ALWAYS AS (LOWER(" + name + "))",
        "INT AS (CHAR_LENGTH(" + name + "))",
        "TINYINT AS (IF(" + name + " IS NULL, 1, NULL))");
  }

  private String constraint() {
    String named = chance(60) ? "CONSTRAINT " + newName("k") + " " : "";
    return switch (random.nextInt(8)) {
      case 0, 1, 2 ->
          pick("KEY ", "INDEX ")
              + (chance(70) ? newName("ix") + " " : "")
              + keyParts()
              + pick("", "", "", " USING BTREE", " COMMENT 'why'");
      case 3 -> named + pick("UNIQUE ", "UNIQUE KEY ") + keyParts();
      case 4 -> named + "CHECK (" + condition(pick(shape.columns())) + ")";
      case 5 -> "INDEX " + newName("ix") + " ((" + function(pick(shape.columns())) + "))";
      default ->
          named
              + "FOREIGN KEY ("
              + (chance(80) ? "parent_id" : pick(shape.columns()).name())
              + ") REFERENCES "
              + pick("parent", "parent", "parent", "t")
              + " (id)"
              + pick(
                  "",
                  " ON DELETE CASCADE",
                  " ON DELETE SET NULL",
                  " ON DELETE RESTRICT ON UPDATE CASCADE",
                  " ON DELETE NO ACTION ON UPDATE NO ACTION");
    };
  }

  private String condition(Column column) {
    String name = column.name();
    String value = pick(column.kind().values());
    return pick(
        name + " <> " + value,
        name + " IS NOT NULL",
        name + " IS NULL OR " + name + " >= " + value,
        name + " NOT IN (" + value + ", " + pick(column.kind().values()) + ")",
        "LENGTH(" + name + ") BETWEEN 0 AND 100");
  }

  private String function(Column column) {
    String name = column.name();
    if (column.kind().equals(ColumnKinds.JSON)) return "CAST(" + name + "->>'$.a' AS CHAR(20))";
    if (column.kind().equals(ColumnKinds.MOMENT)) return "DATE(" + name + ")";
    return column.kind().equals(ColumnKinds.STRING)
        ? "LOWER(" + name + ")"
        : "LENGTH(" + name + ")";
  }

  private String keyParts() {
    StringJoiner parts = new StringJoiner(", ", "(", ")");
    for (int i = chance(65) ? 1 : 2; i > 0; i--) {
      Column column = pick(shape.columns());
      boolean large =
          column.kind().equals(ColumnKinds.TEXT) || column.kind().equals(ColumnKinds.BYTES);
      boolean prefix = chance(large ? 90 : column.kind().equals(ColumnKinds.STRING) ? 20 : 0);
      parts.add(
          column.name()
              + (prefix ? pick("(3)", "(8)", "(191)") : "")
              + (chance(10) ? " DESC" : ""));
    }
    return parts.toString();
  }

  private String dropConstraint() {
    if (shape.constraints().isEmpty()) return "DROP INDEX " + index();
    Constraint constraint = pick(shape.constraints());
    return "DROP " + pick(constraint.type(), "CONSTRAINT") + " " + constraint.name();
  }

  private String tableOption() {
    return pick(
        "ENGINE=InnoDB",
        "DEFAULT CHARSET=utf8mb4",
        "DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci",
        "DEFAULT CHARACTER SET utf8",
        "CHARSET=latin1",
        "COLLATE utf8mb4_bin",
        "AUTO_INCREMENT=" + pick("1", "100"),
        "COMMENT='what it is'",
        "ROW_FORMAT=" + pick("DYNAMIC", "COMPACT"));
  }

  private String place() {
    return chance(75) ? "" : chance(25) ? " FIRST" : " AFTER " + pick(shape.columns()).name();
  }

  private String index() {
    return shape.indexes().isEmpty() ? "missing" : "`" + pick(shape.indexes()) + "`";
  }

  private String newName(String stem) {
    return stem + ++names;
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
