package io.locksim.tests.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Measures durable commits beside the disk's own cost, and how long a new JVM takes to open a
 * million rows. The argument is a folder on the disk to measure; the default is the temporary one.
 */
public final class StorageBenchmark {
  private static final int ROUNDS = 7;
  private static final long ROUND_NANOS = 1_000_000_000;
  private static final int ROWS = 1_000_000;

  /** About what one of the measured commits adds to the log. */
  private static final int RECORD_BYTES = 64;

  private interface Work {
    void once() throws IOException, SQLException;
  }

  private StorageBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 2) {
      timeOpening(arguments[1]);
      return;
    }
    Path root =
        Files.createTempDirectory(
            Path.of(arguments.length == 1 ? arguments[0] : System.getProperty("java.io.tmpdir")),
            "locksim");
    try {
      measureCommits(root);
      measureOpening("jdbc:locksim:file:" + root.resolve("open"));
    } finally {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.delete(file);
      }
    }
  }

  /** The three take turns, so that a change in the disk's mood hits them alike. */
  private static void measureCommits(Path root) throws Exception {
    List<Connection> connections = new ArrayList<>();
    try (FileChannel file =
        FileChannel.open(
            root.resolve("bare"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      for (int i = 0; i < 8; i++)
        connections.add(
            DriverManager.getConnection("jdbc:locksim:file:" + root.resolve("commits")));
      execute(
          connections.get(0),
          "CREATE TABLE t (id BIGINT AUTO_INCREMENT PRIMARY KEY, note VARCHAR(40))");
      List<Work> writers = new ArrayList<>();
      for (Connection connection : connections)
        writers.add(
            connection.prepareStatement("INSERT INTO t (note) VALUES ('a short note')")
                ::executeUpdate);
      Work bare =
          () -> {
            file.write(ByteBuffer.allocate(RECORD_BYTES));
            file.force(false);
          };
      List<List<Work>> contestants = List.of(List.of(bare), writers.subList(0, 1), writers);
      double[][] rates = new double[contestants.size()][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < rates.length; i++) rates[i][round] = rate(contestants.get(i));
      }
      System.out.printf("append and force  %8.0f a second%n", median(rates[0]));
      System.out.printf(
          "1 writer          %8.0f commits a second, each %.2f times the cost%n",
          median(rates[1]), median(rates[0]) / median(rates[1]));
      System.out.printf("8 writers         %8.0f commits a second%n", median(rates[2]));
    } finally {
      for (Connection connection : connections) connection.close();
    }
  }

  private static double rate(List<Work> workers) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(workers.size());
    try {
      long start = System.nanoTime();
      List<Callable<Long>> loops = new ArrayList<>();
      for (Work work : workers)
        loops.add(
            () -> {
              long count = 0;
              for (; System.nanoTime() - start < ROUND_NANOS; count++) work.once();
              return count;
            });
      long total = 0;
      for (Future<Long> count : threads.invokeAll(loops)) total += count.get();
      return total * 1e9 / (System.nanoTime() - start);
    } finally {
      threads.shutdown();
    }
  }

  private static void measureOpening(String url) throws Exception {
    try (Connection connection = DriverManager.getConnection(url)) {
      execute(
          connection,
          "CREATE TABLE t (id INT PRIMARY KEY, customer INT, total DECIMAL(10,2), note VARCHAR(40), KEY (customer))");
      connection.setAutoCommit(false);
      Random random = new Random(1);
      try (PreparedStatement insert =
          connection.prepareStatement("INSERT INTO t VALUES (?, ?, ?, ?)")) {
        for (int id = 1; id <= ROWS; id++) {
          insert.setInt(1, id);
          insert.setInt(2, random.nextInt(ROWS / 10));
          insert.setBigDecimal(3, BigDecimal.valueOf(random.nextInt(100_000), 2));
          insert.setString(4, "order number " + id);
          insert.executeUpdate();
          if (id % 1000 == 0) connection.commit();
        }
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (int i = 0; i < 3; i++)
      new ProcessBuilder(
              java,
              "-cp",
              System.getProperty("java.class.path"),
              StorageBenchmark.class.getName(),
              "open",
              url)
          .inheritIO()
          .start()
          .waitFor();
  }

  private static void timeOpening(String url) throws SQLException {
    long start = System.nanoTime();
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      double seconds = (System.nanoTime() - start) / 1e9;
      ResultSet count = statement.executeQuery("SELECT COUNT(*) FROM t");
      count.next();
      System.out.printf("open %d rows in a new JVM  %.2f s%n", count.getLong(1), seconds);
    }
  }

  private static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }
}
