package io.locksim.tests.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Runs seeded workers against one instance with tiny pages, and checks what they leave behind. */
final class Load implements AutoCloseable {
  /** {@code -Dlocksim.stress.scale=100} makes each test a hundred times as long. */
  static final int SCALE = Integer.getInteger("locksim.stress.scale", 1);

  static final long SEED = Long.getLong("locksim.stress.seed", 1);

  private static final String PAGE_CAPACITY = "locksim.internal.pageCapacity";
  private static final AtomicInteger INSTANCES = new AtomicInteger();

  /** One transaction's work. The connection has autocommit off, and is committed afterwards. */
  interface Work {
    void run(Connection connection, Random random) throws SQLException;
  }

  final Connection admin;
  private final String url;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<?>> workers = new ArrayList<>();
  private final List<Future<?>> companions = new ArrayList<>();
  private volatile boolean finished;

  Load(String options) throws SQLException {
    url = "jdbc:locksim:mem:load" + INSTANCES.incrementAndGet() + "?retain=false" + options;
    System.setProperty(PAGE_CAPACITY, "4");
    try {
      admin = connect();
    } finally {
      System.clearProperty(PAGE_CAPACITY);
    }
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(url);
  }

  /** Starts threads that each commit so many transactions, retrying where the errors allow. */
  void workers(int count, int transactions, Predicate<SQLException> tolerated, Work work) {
    for (int i = 0; i < count; i++)
      workers.add(start(done -> done < transactions * SCALE, tolerated, work));
  }

  /** Starts a thread that repeats its work for as long as the workers run. */
  void companion(Predicate<SQLException> tolerated, Work work) {
    companions.add(start(done -> !finished || done == 0, tolerated, work));
  }

  /** Waits for the threads, and checks that the indexes agree and no lock or version is left. */
  void finish(String... tables) throws Exception {
    try {
      for (Future<?> worker : workers) worker.get();
    } finally {
      finished = true;
    }
    for (Future<?> companion : companions) companion.get();
    for (String table : tables)
      assertThat(texts(admin, "CHECK TABLE " + table, 4)).containsExactly("OK");
    assertThat(texts(admin, "SELECT LOCK_MODE FROM performance_schema.data_locks", 1)).isEmpty();
    assertThat(
            texts(
                admin,
                "SELECT LOCK_TYPE FROM performance_schema.metadata_locks WHERE OWNER_THREAD_ID <> CONNECTION_ID()",
                1))
        .isEmpty();
    assertThat(texts(admin, "SHOW ENGINE INNODB STATUS", 3).get(0))
        .contains("History list length 0\n");
  }

  @Override
  public void close() throws SQLException {
    threads.shutdownNow();
    admin.close();
  }

  static boolean isDeadlock(SQLException error) {
    return error.getErrorCode() == 1213;
  }

  static int update(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      return statement.executeUpdate(sql);
    }
  }

  static List<Long> numbers(Connection connection, String sql) throws SQLException {
    return texts(connection, sql, 1).stream().map(Long::valueOf).toList();
  }

  static List<String> texts(Connection connection, String sql, int column) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) values.add(rows.getString(column));
      return values;
    }
  }

  private Future<?> start(IntPredicate goesOn, Predicate<SQLException> tolerated, Work work) {
    Random random = new Random(SEED * 1000 + workers.size() + companions.size());
    return threads.submit(
        () -> {
          for (int done = 0; goesOn.test(done); ) {
            try (Connection connection = connect()) {
              connection.setAutoCommit(false);
              for (; goesOn.test(done); done++) {
                work.run(connection, random);
                connection.commit();
              }
            } catch (SQLException error) {
              if (!tolerated.test(error)) throw error;
            }
          }
          return null;
        });
  }
}
