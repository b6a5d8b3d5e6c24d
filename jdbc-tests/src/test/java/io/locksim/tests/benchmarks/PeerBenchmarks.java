package io.locksim.tests.benchmarks;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** The same JDBC work on each peer. {@link PeerReport} runs these and gives the ratios. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
// A heap that is still growing would time the first touch of each page, which a VM may make dear.
@Fork(
    value = 1,
    jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@State(Scope.Benchmark)
public class PeerBenchmarks {
  static final int ROWS = 100_000;

  @Param public Peer peer;

  /** A database with its rows, shared by the threads. */
  @State(Scope.Benchmark)
  public static class Loaded {
    Connection keeper;

    @Setup
    public void load(PeerBenchmarks benchmarks) throws SQLException {
      keeper = benchmarks.peer.open("loaded");
      Orders.create(keeper);
      Orders.load(keeper, ROWS);
      Orders.createCustomers(keeper);
    }

    @TearDown
    public void drop() throws SQLException {
      keeper.close();
    }
  }

  /** One thread's connection to it. */
  @State(Scope.Thread)
  public static class User {
    private static final AtomicLong SEEDS = new AtomicLong();

    final SplittableRandom random = new SplittableRandom(SEEDS.incrementAndGet());
    Connection connection;

    @Setup
    public void connect(PeerBenchmarks benchmarks, Loaded loaded) throws SQLException {
      connection = benchmarks.peer.open("loaded");
    }

    @TearDown
    public void close() throws SQLException {
      connection.close();
    }

    long anyId() {
      return random.nextInt(1, ROWS + 1);
    }

    /** Locks two rows in the order of their ids, so that no peer deadlocks. */
    void transfer(int among) throws SQLException {
      int low = random.nextInt(1, among);
      try (PreparedStatement update =
          connection.prepareStatement("UPDATE orders SET cents = cents + ? WHERE id = ?")) {
        for (int id : new int[] {low, random.nextInt(low + 1, among + 1)}) {
          update.setLong(1, id == low ? 1 : -1);
          update.setLong(2, id);
          update.executeUpdate();
        }
      }
      connection.commit();
    }
  }

  /** An empty table for each load. */
  @State(Scope.Thread)
  public static class Empty {
    Connection connection;

    @Setup(Level.Invocation)
    public void create(PeerBenchmarks benchmarks) throws SQLException {
      if (connection == null) connection = benchmarks.peer.open("empty");
      Orders.create(connection);
    }
  }

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  @Fork(5)
  public long coldStart() throws SQLException {
    return unitTest(1);
  }

  @Benchmark
  @Warmup(iterations = 16, time = 1) // so much code takes the JIT compiler ten seconds
  public long freshDatabase() throws SQLException {
    return unitTest(20);
  }

  @Benchmark
  public long pointSelect(User user) throws SQLException {
    return Orders.first(
        user.connection, "SELECT cents, reference FROM orders WHERE id = ?", user.anyId());
  }

  @Benchmark
  public long literalSelect(User user) throws SQLException {
    try (Statement statement = user.connection.createStatement()) {
      return Orders.first(
          statement.executeQuery("SELECT cents, reference FROM orders WHERE id = " + user.anyId()));
    }
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public void batchInsert(Empty empty) throws SQLException {
    Orders.load(empty.connection, ROWS);
  }

  @Benchmark
  @Threads(2)
  public long readWrite(User user) throws SQLException {
    user.connection.setAutoCommit(false);
    long from = user.random.nextInt(1, ROWS - 100);
    long sum =
        Orders.first(
            user.connection,
            "SELECT SUM(cents) FROM orders WHERE id BETWEEN ? AND ?",
            from,
            from + 99);
    for (int i = 0; i < 10; i++) sum += pointSelect(user);
    user.transfer(ROWS);
    return sum;
  }

  @Benchmark
  @Threads(8)
  public void hotRows(User user) throws SQLException {
    user.connection.setAutoCommit(false);
    user.transfer(10);
  }

  /** The bound differs each time, or a peer's result cache would answer. */
  @Benchmark
  public long joinReport(User user) throws SQLException {
    return Orders.first(
        user.connection,
        "SELECT SUM(o.cents), c.country FROM orders o JOIN customer c ON c.id = o.customer WHERE o.cents > ? GROUP BY c.country ORDER BY c.country",
        -user.anyId());
  }

  /** What a unit test pays: a new database, its schema and fixtures, some queries, and disposal. */
  private long unitTest(int tables) throws SQLException {
    long found = 0;
    try (Connection connection = peer.open("fresh")) {
      for (int table = 0; table < tables; table++) {
        String name = "part" + table;
        Orders.execute(
            connection,
            "CREATE TABLE "
                + name
                + " (id INT NOT NULL PRIMARY KEY, label VARCHAR(30), weight DECIMAL(8,3), bin INT)",
            "CREATE INDEX " + name + "_bin ON " + name + " (bin)");
        try (PreparedStatement insert =
            connection.prepareStatement("INSERT INTO " + name + " VALUES (?, ?, 0.250, ?)")) {
          for (int id = 0; id < 10; id++) {
            insert.setInt(1, id);
            insert.setString(2, "label " + id);
            insert.setInt(3, id % 3);
            insert.executeUpdate();
          }
        }
        found += Orders.first(connection, "SELECT COUNT(*) FROM " + name + " WHERE bin = ?", 1);
      }
    }
    return found;
  }
}
