package io.locksim.tests.benchmarks;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Prints how much more each kind of work costs when there is ten times as much of what it works on.
 */
public final class GrowthReport {
  private static final int ROUNDS = 3;
  private static final int POINT_OPERATIONS = 200_000;

  private interface Work {
    void run() throws Exception;
  }

  private GrowthReport() {}

  public static void main(String[] arguments) throws Exception {
    measure(100_000, 100); // for the JIT compiler
    Map<String, Double> small = measure(100_000, 100);
    Map<String, Double> large = measure(1_000_000, 1000);
    System.out.printf("%-28s%12s%12s%8s%n", "milliseconds", "1 x", "10 x", "ratio");
    small.forEach(
        (name, cost) ->
            System.out.printf(
                Locale.ROOT,
                "%-28s%12.2f%12.2f%8.2f%n",
                name,
                cost,
                large.get(name),
                large.get(name) / cost));
  }

  private static Map<String, Double> measure(int rows, int waiters) throws Exception {
    Map<String, Double> millis = new LinkedHashMap<>();
    SplittableRandom random = new SplittableRandom(1);
    try (Connection connection = Peer.LOCKSIM.open("growth")) {
      millis.put(
          "load",
          best(
              () -> {
                Orders.create(connection);
                Orders.load(connection, rows);
              }));
      millis.put("scan", best(() -> Orders.first(connection, "SELECT SUM(cents) FROM orders")));
      millis.put(
          "200,000 point reads",
          best(
              () -> {
                for (int i = 0; i < POINT_OPERATIONS; i++)
                  Orders.first(
                      connection, "SELECT cents FROM orders WHERE id = ?", random.nextInt(1, rows));
              }));
      try (PreparedStatement update =
          connection.prepareStatement("UPDATE orders SET cents = cents + 1 WHERE id = ?")) {
        millis.put(
            "200,000 point updates",
            best(
                () -> {
                  for (int i = 0; i < POINT_OPERATIONS; i++) {
                    update.setInt(1, random.nextInt(1, rows));
                    update.executeUpdate();
                  }
                }));
      }
      millis.put(
          "update all, roll back",
          best(
              () ->
                  Orders.execute(
                      connection,
                      "BEGIN",
                      "UPDATE orders SET customer = customer + 1",
                      "ROLLBACK")));
      double drain = Double.MAX_VALUE;
      for (int round = 0; round < 4 * ROUNDS; round++)
        drain = Math.min(drain, drainQueue(connection, waiters));
      millis.put("drain 100 waiters", drain);
    }
    return millis;
  }

  /** The time from a commit until all who waited for its row have had their turn. */
  private static double drainQueue(Connection holder, int waiters) throws Exception {
    String update = "UPDATE orders SET cents = cents + 1 WHERE id = 1";
    Orders.execute(holder, "BEGIN", update);
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Connection> connections = new ArrayList<>();
    List<Future<?>> ends = new ArrayList<>();
    for (int i = 0; i < waiters; i++) {
      Connection connection = Peer.LOCKSIM.open("growth");
      connections.add(connection);
      ends.add(
          threads.submit(
              () -> {
                Orders.execute(connection, update);
                return null;
              }));
    }
    while (Orders.first(
            holder,
            "SELECT COUNT(*) FROM performance_schema.data_locks WHERE LOCK_STATUS = 'WAITING'")
        < waiters) Thread.onSpinWait();
    double millis =
        time(
            () -> {
              Orders.execute(holder, "COMMIT");
              for (Future<?> end : ends) end.get();
            });
    for (Connection connection : connections) connection.close();
    threads.shutdown();
    return millis;
  }

  private static double best(Work work) throws Exception {
    double best = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) best = Math.min(best, time(work));
    return best;
  }

  private static double time(Work work) throws Exception {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
