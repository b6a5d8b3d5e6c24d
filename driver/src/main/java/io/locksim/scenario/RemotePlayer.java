package io.locksim.scenario;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Plays steps on any JDBC database, in a scratch database. It polls {@code performance_schema} to
 * learn who waits; where there is none, silence counts as a wait. For one thread; {@link #opened}
 * is shared with the shutdown hook.
 */
public final class RemotePlayer implements Player {
  /** Without lock tables, a statement that takes this long is said to wait. */
  public static final Duration SILENCE = Duration.ofMillis(500);

  /** MySQL looks for deadlocks in the background, so a wait counts only once it has lasted. */
  private static final Duration STEADY = Duration.ofMillis(100);

  /** MySQL's purge thread wakes once a second. */
  private static final Duration PURGE = Duration.ofMillis(1500);

  private static final Duration POLL = Duration.ofMillis(2);

  private final Scenario scenario;
  private final Queue<Connection> opened = new ConcurrentLinkedQueue<>();
  private final Map<String, Connection> connections = new HashMap<>();
  private final Map<Long, String> namesByThread = new HashMap<>();
  private final SortedMap<String, CompletableFuture<Outcome>> running = new TreeMap<>();
  private final ScratchDatabase scratch;
  private final Connection monitor;
  private final @Nullable Connection purgeGuard;
  private final boolean seesLocks;
  private LockRows locks = LockRows.NONE;

  public RemotePlayer(Scenario scenario, Connections.Opener server) throws SQLException {
    this.scenario = scenario;
    scratch = new ScratchDatabase(server, this::disconnect);
    try {
      monitor = connect();
      boolean mysql = monitor.getMetaData().getDatabaseProductName().equals("MySQL");
      seesLocks = mysql && hasLockTables(monitor);
      purgeGuard = mysql ? connect() : null;
      holdBackPurge();
    } catch (SQLException failure) {
      scratch.close();
      throw failure;
    }
  }

  public boolean seesLocks() {
    return seesLocks;
  }

  /** It stands in error messages where a recording has {@link #DATABASE}. */
  public String database() {
    return scratch.name();
  }

  public String product() throws SQLException {
    return monitor.getMetaData().getDatabaseProductName()
        + " "
        + monitor.getMetaData().getDatabaseProductVersion();
  }

  @Override
  public StepReport play(Scenario.Step step) throws SQLException {
    String name = step.connection();
    CompletableFuture<Outcome> awaited =
        step.awaited() == null ? null : running.get(step.awaited());
    if (name != null) {
      start(name, step.text());
    } else if (!step.isDirective()) {
      ScenarioPlayer.execute(monitor, step.text());
      return StepReport.quiet(step);
    } else if (awaited != null) {
      awaited.join();
    } else if (purgeGuard != null && step.text().equals("!purge")) {
      ScenarioPlayer.execute(purgeGuard, "COMMIT");
      LockSupport.parkNanos(PURGE.toNanos());
      holdBackPurge();
    }
    List<String> before = locks.lines();
    Set<String> waiting = awaitRest();
    SortedMap<String, Outcome> ended = new TreeMap<>();
    running.forEach(
        (connection, outcome) -> {
          if (!waiting.contains(connection)) ended.put(connection, outcome.join());
        });
    running.keySet().retainAll(waiting);
    return StepReport.of(step, ended, before, scenario.has("!no-locks") ? before : locks.lines());
  }

  @Override
  public void close() throws SQLException {
    scratch.close();
  }

  private void start(String name, String sql) throws SQLException {
    if (running.containsKey(name)) throw StepReport.stillWaits(name);
    Connection known = connections.get(name);
    Connection connection = known != null ? known : connect();
    connections.put(name, connection);
    if (known == null && seesLocks) namesByThread.put(threadOf(connection), name);
    running.put(
        name,
        CompletableFuture.supplyAsync(
            () -> Connections.outcomeOf(connection, sql, scenario.has("!describe")),
            task -> Connections.daemon(task).start()));
  }

  /** Returns the connections that wait. */
  private Set<String> awaitRest() throws SQLException {
    Set<String> earlier = Set.of();
    long since = System.nanoTime();
    while (true) {
      Set<String> busy =
          running.entrySet().stream()
              .filter(entry -> !entry.getValue().isDone())
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      LockRows seen =
          seesLocks
              ? LockRows.read(
                  monitor, scratch.name(), namesByThread, scenario.has("!metadata-locks"))
              : locks;
      boolean steady =
          busy.equals(earlier)
              && seen.equals(locks)
              && (!seesLocks || seen.waiting().containsAll(busy));
      locks = seen;
      earlier = busy;
      if (!steady) since = System.nanoTime();
      if (busy.isEmpty()
          || (steady && System.nanoTime() - since > (seesLocks ? STEADY : SILENCE).toNanos()))
        return busy;
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  private Connection connect() throws SQLException {
    Connection connection = scratch.connect();
    opened.add(connection);
    return connection;
  }

  /**
   * Closing a connection whose statement waits may block until another is closed, so all are ended
   * side by side.
   */
  private void disconnect() {
    CompletableFuture.allOf(
            opened.stream()
                .map(
                    connection ->
                        CompletableFuture.runAsync(
                            () -> end(connection), task -> Connections.daemon(task).start()))
                .toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, 10, TimeUnit.SECONDS)
        .join();
  }

  private static void end(Connection connection) {
    try (connection) {
      connection.abort(Runnable::run);
    } catch (SQLException gone) {
      // If it is still there and matters, dropping the database fails and says so.
    }
  }

  private void holdBackPurge() throws SQLException {
    if (purgeGuard != null)
      ScenarioPlayer.execute(purgeGuard, "START TRANSACTION WITH CONSISTENT SNAPSHOT");
  }

  private static boolean hasLockTables(Connection connection) {
    try {
      threadOf(connection);
      LockRows.read(connection, "", Map.of(), false);
      return true;
    } catch (SQLException absentOrForbidden) {
      return false;
    }
  }

  private static long threadOf(Connection connection) throws SQLException {
    try (Statement query = connection.createStatement();
        ResultSet row =
            query.executeQuery(
                "SELECT THREAD_ID FROM performance_schema.threads WHERE PROCESSLIST_ID = CONNECTION_ID()")) {
      if (!row.next()) throw new SQLException("performance_schema is switched off");
      return row.getLong(1);
    }
  }
}
