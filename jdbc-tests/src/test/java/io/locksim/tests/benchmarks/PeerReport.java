package io.locksim.tests.benchmarks;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs {@link PeerBenchmarks}, and prints each cost with the better peer's divided by locksim's.
 */
public final class PeerReport {
  private PeerReport() {}

  public static void main(String[] arguments) throws RunnerException, SQLException {
    Map<String, Map<Peer, Double>> costs = new TreeMap<>();
    for (RunResult result :
        new Runner(new OptionsBuilder().include(PeerBenchmarks.class.getName()).build()).run()) {
      // With several threads, JMH gives the time that each one takes for an operation.
      double micros = result.getPrimaryResult().getScore() / result.getParams().getThreads();
      costs
          .computeIfAbsent(
              result.getPrimaryResult().getLabel() + ", us", label -> new EnumMap<>(Peer.class))
          .put(Peer.valueOf(result.getParams().getParam("peer")), micros);
    }
    Map<Peer, Double> heap = new EnumMap<>(Peer.class);
    for (Peer peer : Peer.values()) heap.put(peer, bytesPerRow(peer));
    costs.put("heapPerRow, bytes", heap);
    System.out.printf("%n%-20s%12s%12s%12s%8s%n", "", "locksim", "H2", "HSQLDB", "ratio");
    costs.forEach(
        (name, cost) ->
            System.out.printf(
                Locale.ROOT,
                "%-20s%12.2f%12.2f%12.2f%8.2f%n",
                name,
                cost.get(Peer.LOCKSIM),
                cost.get(Peer.H2),
                cost.get(Peer.HSQLDB),
                Math.min(cost.get(Peer.H2), cost.get(Peer.HSQLDB)) / cost.get(Peer.LOCKSIM)));
  }

  private static double bytesPerRow(Peer peer) throws SQLException {
    try (Connection connection = peer.open("heap")) {
      Orders.create(connection);
      long before = Orders.usedHeap();
      Orders.load(connection, PeerBenchmarks.ROWS);
      return (double) (Orders.usedHeap() - before) / PeerBenchmarks.ROWS;
    }
  }
}
