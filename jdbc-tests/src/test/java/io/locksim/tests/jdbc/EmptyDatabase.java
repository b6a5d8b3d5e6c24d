package io.locksim.tests.jdbc;

import io.locksim.jdbc.LocksimDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * An empty database named {@code jdbc_test} for each test: on locksim, or on the real MySQL that
 * the property {@code locksim.mysql.url} names. For the test's own thread.
 */
public final class EmptyDatabase implements BeforeEachCallback, AfterEachCallback {
  public static final String NAME = "jdbc_test";
  private static final String MYSQL_URL = System.getProperty("locksim.mysql.url");

  private final List<Connection> opened = new ArrayList<>();
  private String instance;
  private Connection connection;

  public static boolean isMysql() {
    return MYSQL_URL != null;
  }

  @Override
  public void beforeEach(ExtensionContext context) throws SQLException {
    instance = UUID.randomUUID().toString();
    if (isMysql()) {
      try (Connection admin = DriverManager.getConnection(MYSQL_URL);
          Statement statement = admin.createStatement()) {
        statement.execute("DROP DATABASE IF EXISTS " + NAME);
        statement.execute("CREATE DATABASE " + NAME);
      }
    }
    connection = open();
  }

  @Override
  public void afterEach(ExtensionContext context) throws SQLException {
    for (Connection each : opened) each.close();
  }

  /** The URL, with options such as {@code a=b} added. */
  public String url(String... options) {
    String base =
        isMysql()
            ? MYSQL_URL.replaceFirst("(//[^/?]*)[^?]*\\??", "$1/" + NAME + "?")
            : "jdbc:locksim:mem:" + instance + "?retain=false&database=" + NAME;
    return Stream.concat(Stream.of(base), Stream.of(options)).collect(Collectors.joining("&"));
  }

  /** Ends locksim's instance, and makes it again with an option that only counts then. */
  public void restartWith(String option) throws SQLException {
    for (Connection each : opened) each.close();
    connection = open(option);
  }

  public String driverClassName() {
    return isMysql() ? "com.mysql.cj.jdbc.Driver" : "io.locksim.jdbc.Driver";
  }

  /** A data source that does not pool. */
  public DataSource dataSource(String... options) {
    return isMysql()
        ? new DriverManagerDataSource(url(options))
        : new LocksimDataSource(url(options));
  }

  /** The test's main connection. */
  public Connection connection() {
    return connection;
  }

  /** Another connection, which is closed when the test ends. */
  public Connection open(String... options) throws SQLException {
    Connection another = DriverManager.getConnection(url(options));
    opened.add(another);
    return another;
  }

  public void execute(String... statements) throws SQLException {
    execute(connection, statements);
  }

  public static void execute(Connection connection, String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) statement.execute(sql);
    }
  }

  public List<String> rows(String sql) throws SQLException {
    return rows(connection, sql);
  }

  public static List<String> rows(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      return rows(statement.executeQuery(sql));
    }
  }

  /** Each row as its values with spaces between them. */
  public static List<String> rows(ResultSet result) throws SQLException {
    List<String> rows = new ArrayList<>();
    while (result.next()) {
      StringJoiner row = new StringJoiner(" ");
      for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) row.add(result.getString(i));
      rows.add(row.toString());
    }
    return rows;
  }

  /** Returns once exactly so many requests for row locks are waiting. */
  public void awaitWaiters(int count) throws SQLException, InterruptedException {
    while (!rows("SELECT COUNT(*) FROM performance_schema.data_locks WHERE lock_status = 'WAITING'")
        .equals(List.of(String.valueOf(count)))) {
      if (Thread.interrupted()) throw new InterruptedException();
      Thread.onSpinWait();
    }
  }

  /** Starts work that may wait for a lock on a thread of its own. */
  public static <T> Future<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  public PreparedStatement prepare(String sql, Object... values) throws SQLException {
    PreparedStatement statement = connection().prepareStatement(sql);
    for (int i = 0; i < values.length; i++) statement.setObject(i + 1, values[i]);
    return statement;
  }

  public List<String> preparedRows(String sql, Object... values) throws SQLException {
    return rows(prepare(sql, values).executeQuery());
  }
}
