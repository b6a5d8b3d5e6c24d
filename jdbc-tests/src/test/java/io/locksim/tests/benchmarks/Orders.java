package io.locksim.tests.benchmarks;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.SplittableRandom;

/** The benchmarks' schema: orders, each of one of a thousand customers. */
final class Orders {
  static final int CUSTOMERS = 1000;
  private static final int BATCH = 1000;

  private Orders() {}

  static void create(Connection connection) throws SQLException {
    execute(
        connection,
        "DROP TABLE IF EXISTS orders",
        "CREATE TABLE orders (id BIGINT NOT NULL PRIMARY KEY, customer INT NOT NULL, cents BIGINT NOT NULL, reference VARCHAR(30) NOT NULL)",
        "CREATE INDEX by_customer ON orders (customer)");
  }

  static void createCustomers(Connection connection) throws SQLException {
    execute(
        connection,
        "CREATE TABLE customer (id INT NOT NULL PRIMARY KEY, country VARCHAR(10) NOT NULL)");
    for (int id = 0; id < CUSTOMERS; id++)
      execute(connection, "INSERT INTO customer VALUES (" + id + ", 'country " + id % 20 + "')");
  }

  static void load(Connection connection, int count) throws SQLException {
    SplittableRandom random = new SplittableRandom(1);
    connection.setAutoCommit(false);
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO orders VALUES (?, ?, ?, ?)")) {
      for (int id = 1; id <= count; id++) {
        insert.setLong(1, id);
        insert.setInt(2, random.nextInt(CUSTOMERS));
        insert.setLong(3, random.nextInt(100_000));
        insert.setString(4, "order-" + id);
        insert.addBatch();
        if (id % BATCH == 0 || id == count) {
          insert.executeBatch();
          connection.commit();
        }
      }
    }
    connection.setAutoCommit(true);
  }

  static void execute(Connection connection, String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) statement.execute(sql);
    }
  }

  /** The first value of a query that must give a row. */
  static long first(Connection connection, String sql, long... parameters) throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) query.setLong(i + 1, parameters[i]);
      return first(query.executeQuery());
    }
  }

  static long first(ResultSet rows) throws SQLException {
    try (rows) {
      if (!rows.next()) throw new IllegalStateException("the query gave no row");
      return rows.getLong(1);
    }
  }

  static long usedHeap() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
