package io.locksim.tests.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Random definitions of a parent {@code p}, its child {@code c}, a grandchild {@code g}, and views
 * of them. The columns' names are always the same; their constraints vary. For one thread.
 */
final class WriteTables {
  static final List<String> NAMES = List.of("p", "c", "g");

  private final Random random;

  WriteTables(Random random) {
    this.random = random;
  }

  /** Statements that replace the tables and views, and put a few rows in each table. */
  String[] create() {
    return new String[] {
      "SET sql_mode = DEFAULT, foreign_key_checks = 1, auto_increment_increment = 1, timestamp = 1700000000",
      "DO LAST_INSERT_ID(0)",
      "DROP TABLE IF EXISTS g, c, p",
      table("p", any("", "", "", "FOREIGN KEY (r) REFERENCES p (id) ON DELETE " + action())),
      table("c", reference("p", any("id", "id", "u"))),
      table("g", any("", reference("c", "id"), reference("c", "id"), reference("p", "id"))),
      "CREATE OR REPLACE VIEW vp AS SELECT id, u, r, n, s, x FROM p WHERE n < 6" + checkOption(),
      "CREATE OR REPLACE VIEW vv AS SELECT * FROM vp WHERE u > 1" + checkOption(),
      "CREATE OR REPLACE VIEW vj AS SELECT c.id, c.u, c.r, c.n, c.s, c.x"
          + " FROM c STRAIGHT_JOIN p ON p.id = c.r WHERE p.n < 5",
      // MySQL may move a counter on when it first opens a table a second time, so that is done now.
      "SELECT 1 FROM p, p p2, p p3, c, c c2, c c3, g, g g2",
      rows("p"),
      rows("c"),
      rows("g")
    };
  }

  private String table(String name, String foreignKey) {
    boolean stored = random.nextBoolean();
    List<String> parts = new ArrayList<>();
    parts.add("id INT NOT NULL" + any(" AUTO_INCREMENT", " AUTO_INCREMENT", "") + " PRIMARY KEY");
    parts.add("u INT" + any("", "", " NOT NULL", " DEFAULT 3"));
    parts.add("r INT");
    parts.add(
        "n "
            + any("INT", "TINYINT", "SMALLINT UNSIGNED", "DECIMAL(4,1)")
            + any("", " NOT NULL", " NOT NULL DEFAULT 2", " DEFAULT 1", " DEFAULT (u + 1)"));
    parts.add(
        "s "
            + any("VARCHAR(3)", "CHAR(3)", "VARCHAR(3) COLLATE utf8mb4_bin")
            + any("", " NOT NULL", " NOT NULL DEFAULT 'd'"));
    parts.add(
        "x "
            + any(
                "DATE",
                "DATETIME NOT NULL DEFAULT '2020-01-01'",
                "TIMESTAMP NULL",
                "ENUM('a','b') NOT NULL",
                "SET('a','b')",
                "JSON",
                "TEXT",
                "DOUBLE",
                "BIT(3)",
                "TIME"));
    parts.add(
        "t "
            + any("TIMESTAMP NOT NULL", "DATETIME")
            + " DEFAULT CURRENT_TIMESTAMP"
            + any("", " ON UPDATE CURRENT_TIMESTAMP", " ON UPDATE CURRENT_TIMESTAMP"));
    parts.add(
        "v "
            + (stored
                ? any("INT AS (n * 2)", "TINYINT AS (n * 20)", "VARCHAR(4) AS (CONCAT(s, n))")
                    + " STORED"
                : any("INT AS (n * 2)", "VARCHAR(20) AS (CONCAT(s, n))")));
    parts.add(name.equals("p") ? "UNIQUE (u)" : any("", "UNIQUE (u)", "UNIQUE (u, s)"));
    // A cascade into a table with an indexed virtual column can crash MySQL 8.0.31.
    parts.add(any("", "", "UNIQUE (s)", "UNIQUE (s(1), n)", stored ? "UNIQUE (v)" : ""));
    parts.add(any("", "", "CHECK (n <> 7)", "CHECK (n < 9 OR s = 'a')", "CHECK (v <> '8')"));
    parts.add(foreignKey);
    parts.removeIf(String::isEmpty);
    return "CREATE TABLE " + name + " (" + String.join(", ", parts) + ")";
  }

  private String reference(String parent, String column) {
    return "FOREIGN KEY (r) REFERENCES %s (%s) ON DELETE %s ON UPDATE %s"
        .formatted(parent, column, action(), action());
  }

  private String action() {
    return any("CASCADE", "CASCADE", "SET NULL", "RESTRICT", "NO ACTION");
  }

  private String checkOption() {
    return any("", " WITH LOCAL CHECK OPTION", " WITH CASCADED CHECK OPTION");
  }

  private String rows(String table) {
    List<String> rows = new ArrayList<>();
    for (int id = 1; id <= 5; id++)
      rows.add(
          "(%d, %d, %d, %d, '%c')"
              .formatted(id, id, 1 + random.nextInt(id), random.nextInt(7), 'a' + id - 1));
    return "INSERT IGNORE INTO " + table + " (id, u, r, n, s) VALUES " + String.join(", ", rows);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
