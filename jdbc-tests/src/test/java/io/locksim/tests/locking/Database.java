package io.locksim.tests.locking;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.scenario.Connections;
import io.locksim.scenario.Outcome;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A private instance whose connections a test drives one statement at a time. */
final class Database implements AutoCloseable {
  private static final AtomicInteger INSTANCES = new AtomicInteger();

  private final Connections connections;

  /** Starts with {@code t (id, v)} holding ids 10, 20 and 30, and an index on {@code v}. */
  Database(String options) throws SQLException {
    String url =
        "jdbc:locksim:mem:locking"
            + INSTANCES.incrementAndGet()
            + "?retain=false&database=test"
            + options;
    connections = new Connections(() -> DriverManager.getConnection(url));
    run("Z", "CREATE TABLE t (id INT PRIMARY KEY, v INT, w INT, KEY by_v (v))");
    run("Z", "INSERT INTO t VALUES (10, 1, 0), (20, 2, 0), (30, 3, 0)");
  }

  /** The statements that ended in this step, by connection. */
  Map<String, Outcome> step(String connection, String sql) throws SQLException {
    connections.start(connection, sql, false);
    return connections.awaitRest();
  }

  /** The error code of each statement that ended in this step; 0 for none. */
  Map<String, Integer> codes(String connection, String sql) throws SQLException {
    return codesOf(step(connection, sql));
  }

  Map<String, Integer> timeOut(String connection) {
    connections.expireWait(connection);
    return codesOf(connections.awaitRest());
  }

  void run(String connection, String... statements) throws SQLException {
    for (String sql : statements)
      assertThat(codes(connection, sql)).as(sql).containsEntry(connection, 0);
  }

  /** A query's rows, as a scenario file writes them. */
  List<String> rows(String sql) throws SQLException {
    Outcome outcome = step("Z", sql).get("Z");
    assertThat(outcome).isInstanceOf(Outcome.Rows.class);
    return ((Outcome.Rows) outcome).rows().stream().map(row -> String.join(" | ", row)).toList();
  }

  long idOf(String connection) {
    return connections.names().entrySet().stream()
        .filter(entry -> entry.getValue().equals(connection))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  @Override
  public void close() throws SQLException {
    connections.close();
  }

  private static Map<String, Integer> codesOf(Map<String, Outcome> ended) {
    Map<String, Integer> codes = new TreeMap<>();
    ended.forEach(
        (name, outcome) ->
            codes.put(
                name,
                outcome instanceof Outcome.Failure failure ? failure.error().getErrorCode() : 0));
    return codes;
  }
}
