package io.locksim.tests.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Random writes to the {@link WriteTables}. The order in which rows are met decides a write's
 * outcome, so the statements leave the planner little choice of it. For one thread.
 */
final class WriteGenerator {
  private final Random random;
  private long clock = 1_700_000_000;

  WriteGenerator(Random random) {
    this.random = random;
  }

  String statement() {
    int kind = random.nextInt(100);
    if (kind < 45) return insert();
    if (kind < 65) return update();
    if (kind < 73) return joinedUpdate();
    if (kind < 79) return delete();
    if (kind < 83) return joinedDelete();
    if (kind < 90) return "SET timestamp = " + ++clock;
    return any(
        "BEGIN",
        "BEGIN",
        "COMMIT",
        "ROLLBACK",
        "SAVEPOINT " + any("a", "b"),
        "SAVEPOINT " + any("a", "b"),
        any("ROLLBACK TO ", "ROLLBACK TO ", "RELEASE SAVEPOINT ") + any("a", "b"),
        "SET sql_mode = ''",
        "SET sql_mode = " + any("DEFAULT", "TRADITIONAL", "NO_AUTO_VALUE_ON_ZERO"),
        any("SET foreign_key_checks = ", "SET auto_increment_increment = 1 + ") + any("0", "1"));
  }

  private String insert() {
    String table = target();
    List<String> columns = new ArrayList<>();
    for (String column : List.of("id", "u", "r", "n", "s"))
      if (chance(column.equals("id") ? 55 : 85)) columns.add(column);
    if (columns.isEmpty() || chance(20)) columns.add("x");
    boolean replace = chance(18);
    boolean upsert = !replace && chance(40);
    String head = (replace ? "REPLACE" : "INSERT" + ignore()) + " INTO " + table;
    String list = " (" + String.join(", ", columns) + ") ";
    // In MySQL 8.0.31 an upsert from a query into a view may write nothing, or the wrong values.
    if (chance(20) && !(upsert && table.startsWith("v")))
      return head + list + select(columns) + (upsert ? upsert(table + ".", false) : "");
    String rows =
        chance(15)
            ? columns.stream()
                .map(column -> column + " = " + given(column))
                .collect(Collectors.joining(", ", " SET ", ""))
            : list + "VALUES " + some(chance(50) ? 1 : 4, () -> row(columns));
    boolean aliased = upsert && chance(30);
    return head
        + rows
        + (aliased ? " AS new" : "")
        + (upsert ? upsert(aliased ? table + "." : "", aliased) : "");
  }

  private String row(List<String> columns) {
    return columns.stream().map(this::given).collect(Collectors.joining(", ", "(", ")"));
  }

  private String select(List<String> columns) {
    return columns.stream()
            .map(
                column -> chance(60) && !column.equals("x") ? changed(column, "q.") : value(column))
            .collect(Collectors.joining(", ", "SELECT ", " FROM "))
        + table()
        + " q WHERE "
        + condition("q.")
        + " ORDER BY q.id"
        + any("", " DESC", " LIMIT 2");
  }

  private String upsert(String qualifier, boolean aliased) {
    return " ON DUPLICATE KEY UPDATE "
        + some(
            2,
            () -> {
              if (chance(10)) return "id = LAST_INSERT_ID(" + qualifier + "id)";
              String column = column();
              if (chance(50)) return column + " = " + assigned(column, qualifier);
              return column + (aliased ? " = new." + column : " = VALUES(" + column + ")");
            });
  }

  private String update() {
    String table = target();
    return "UPDATE"
        + ignore()
        + " "
        + table
        + " SET "
        + some(3, () -> assignment("", ""))
        + whereInOrder(table);
  }

  private String delete() {
    String table = target();
    return "DELETE" + ignore() + " FROM " + table + whereInOrder(table);
  }

  private String whereInOrder(String table) {
    if (chance(8))
      return " WHERE r + 0 IN (SELECT id FROM " + target() + " WHERE n > 2) ORDER BY id";
    if (table.equals("vj") || chance(35)) return " WHERE id = " + key();
    return " WHERE " + condition("") + " ORDER BY " + any("id", "id DESC", "n, id") + limit();
  }

  private String joinedUpdate() {
    return "UPDATE"
        + ignore()
        + " "
        + join()
        + " SET "
        + some(2, () -> assignment(any("a.", "a.", "b."), any("a.", "b.")))
        + " WHERE "
        + condition("a.");
  }

  private String joinedDelete() {
    String targets = any("a", "a", "b", "a, b");
    return "DELETE"
        + ignore()
        + (chance(70) ? " " + targets + " FROM " : " FROM " + targets + " USING ")
        + join()
        + " WHERE "
        + condition("a.");
  }

  private String join() {
    return table()
        + " a FORCE INDEX (PRIMARY) "
        + any("STRAIGHT_JOIN ", "LEFT JOIN ")
        + table()
        + " b FORCE INDEX (PRIMARY) ON b.id = a."
        + any("r + 0", "id + 1");
  }

  private String assignment(String target, String source) {
    String column = column();
    return target + column + " = " + assigned(column, source);
  }

  private String assigned(String column, String source) {
    return chance(50) ? given(column) : changed(column, source);
  }

  private String changed(String column, String source) {
    return source
        + switch (column) {
          case "s" -> any("s", "s", "n", "id * 400");
          case "x" -> "x";
          default -> any(column, column, "n") + any("", " + 1", " + 1", " - 1", " + 10", " / 2");
        };
  }

  private String given(String column) {
    return chance(7) ? "DEFAULT" : value(column);
  }

  private String value(String column) {
    if (chance(7)) return "NULL";
    return switch (column) {
      case "id", "u" -> chance(95) ? key() : any("0", "-1", "'3'", "2.5", "40");
      case "r" -> Integer.toString(1 + random.nextInt(6));
      case "n" ->
          chance(88)
              ? Integer.toString(random.nextInt(10))
              : any("-1", "1000", "1.55", "'4x'", "''", "1 / 0", "u", "DEFAULT(r)");
      case "s" ->
          chance(88)
              ? "'" + (char) ('a' + random.nextInt(12)) + "'"
              : any("'A'", "'a '", "'long'", "'abc  '", "12", "''");
      default -> any("'a'", "'b,a'", "1", "0", "'2024-02-29'", "'2023-02-29 10:00:00'", "NOW()");
    };
  }

  /** No index can serve it. */
  private String condition(String table) {
    return table
        + any("n + 0 > 3", "n + 0 < 3", "id % 2 = 0", "id + 0 > 3", "r + 0 = 1", "id + 0 > 0");
  }

  private String key() {
    return Integer.toString(1 + random.nextInt(14));
  }

  private String column() {
    return any("id", "u", "u", "r", "n", "n", "n", "s", "s", "x");
  }

  private String table() {
    return any("p", "c", "g");
  }

  private String target() {
    return chance(85) ? table() : any("vp", "vv", "vj");
  }

  private String ignore() {
    return chance(30) ? " IGNORE" : "";
  }

  private String limit() {
    return chance(30) ? " LIMIT " + random.nextInt(4) : "";
  }

  private String some(int most, Supplier<String> item) {
    return Stream.generate(item).limit(1L + random.nextInt(most)).collect(Collectors.joining(", "));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
