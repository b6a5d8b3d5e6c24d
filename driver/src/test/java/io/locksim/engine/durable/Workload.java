package io.locksim.engine.durable;

import io.locksim.engine.catalog.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded mix of transactions and DDL. Each step changes the instance atomically, so after a crash
 * it must be in the state that some step left. Those states come from an instance in memory.
 */
final class Workload {
  private static final Pattern COUNTER = Pattern.compile(" AUTO_INCREMENT=\\d+");

  final List<String> steps = new ArrayList<>();

  /** The state after no step, after one, and so on. */
  final List<String> states = new ArrayList<>();

  /** The same for the AUTO_INCREMENT counter of the table orders. */
  final List<Long> counters = new ArrayList<>();

  private final Random random;
  private int definitions;

  Workload(long seed, int length) {
    random = new Random(seed);
    steps.add("CREATE TABLE orders (id INT AUTO_INCREMENT PRIMARY KEY, n INT, KEY (n))");
    steps.add("CREATE TABLE stock (name VARCHAR(9) PRIMARY KEY, n INT, KEY (n DESC))");
    steps.add("CREATE TABLE notes (n INT)");
    // These rows make a checkpoint, and some records, take several frames and writes.
    steps.add("CREATE TABLE bulk (id INT PRIMARY KEY, body TEXT)");
    steps.add("INSERT INTO bulk VALUES (1, REPEAT('a', 34000)), (2, REPEAT('b', 34000)), (3, 'c')");
    while (steps.size() < length) steps.add(nextStep());
    try (TestInstance model = TestInstance.inMemory()) {
      for (int done = 0; done <= steps.size(); done++) {
        states.add(stateOf(model));
        counters.add(counterOf(model));
        if (done < steps.size()) model.run(steps.get(done));
      }
    }
  }

  static String stateOf(TestInstance instance) {
    return instance
        .dump()
        .lines()
        .map(
            line ->
                line.length() > 1000
                    ? "#" + line.hashCode()
                    : line.startsWith(")") ? COUNTER.matcher(line).replaceAll("") : line)
        .collect(Collectors.joining("\n"));
  }

  static long counterOf(TestInstance instance) {
    Table orders = instance.instance.server().catalog().table("db", "orders");
    return orders == null ? 0 : orders.identity().autoIncrement().peek();
  }

  static boolean isDdl(String step) {
    return Stream.of("CREATE", "ALTER", "DROP", "RENAME", "TRUNCATE").anyMatch(step::startsWith);
  }

  static boolean commits(String step) {
    return !step.endsWith("ROLLBACK");
  }

  private String nextStep() {
    return switch (random.nextInt(8)) {
      case 0, 1 -> nextDefinition();
      case 2 -> "BEGIN; " + write() + "; " + write() + "; ROLLBACK";
      case 3 ->
          "BEGIN; "
              + write()
              + "; SAVEPOINT s; "
              + write()
              + "; ROLLBACK TO s; "
              + order()
              + "; COMMIT";
      default -> "BEGIN; " + write() + "; " + order() + "; " + write() + "; COMMIT";
    };
  }

  private String order() {
    return "INSERT INTO orders (n) VALUES (" + random.nextInt(9) + ")";
  }

  private String write() {
    int n = random.nextInt(9);
    return switch (random.nextInt(8)) {
      case 0 -> order();
      case 1 -> "DELETE FROM orders WHERE n = " + n;
      case 2 ->
          "UPDATE IGNORE stock SET name = 'K" + random.nextInt(9) + "' WHERE name = 'k" + n + "'";
      case 3 -> "DELETE FROM stock WHERE n = " + n;
      case 4 -> "INSERT INTO notes (n) VALUES (" + n + "), (" + n + ")";
      case 5 -> "UPDATE bulk SET body = REPEAT('" + n + "', 34000) WHERE id = " + (1 + n % 3);
      default -> "REPLACE INTO stock (name, n) VALUES ('k" + random.nextInt(9) + "', " + n + ")";
    };
  }

  private String nextDefinition() {
    List<String> cycle =
        List.of(
            "CREATE TABLE copy AS SELECT name, n FROM stock",
            "ALTER TABLE stock ADD KEY both_parts (n, name)",
            "ALTER TABLE notes ADD extra INT DEFAULT 7",
            "RENAME TABLE notes TO swap, copy TO notes_copy, swap TO notes",
            "CREATE VIEW low AS SELECT name FROM stock WHERE n < 3",
            "ALTER TABLE notes DROP extra",
            "ALTER TABLE stock DROP KEY both_parts",
            "CREATE DATABASE other",
            "RENAME TABLE notes_copy TO other.moved",
            "TRUNCATE TABLE notes",
            "DROP VIEW low",
            "DROP DATABASE other");
    return cycle.get(definitions++ % cycle.size());
  }
}
