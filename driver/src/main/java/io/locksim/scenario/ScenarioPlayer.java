package io.locksim.scenario;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.instance.Instances;
import io.locksim.instance.Url;
import io.locksim.jdbc.internal.JdbcConnection;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Plays one scenario, a step at a time, on an instance of its own. An open read view holds purge
 * back, as it did when the scenario was recorded. For one thread.
 */
public final class ScenarioPlayer implements AutoCloseable {
  private static final String DATABASE = "replay";
  private static final AtomicLong INSTANCES = new AtomicLong();

  private final Scenario scenario;
  private final String instanceName = "scenario" + INSTANCES.incrementAndGet();
  private final Connection monitor;
  private final Connection purgeGuard;
  private final Connections connections;
  private List<String> locks = List.of();

  /** The options are those of a URL, such as {@code compat}. */
  public ScenarioPlayer(Scenario scenario, Map<String, String> options) throws SQLException {
    this.scenario = scenario;
    Properties properties = new Properties();
    properties.putAll(options);
    Connections.Opener opener =
        () -> JdbcConnection.open(Url.PREFIX + "mem:" + instanceName, properties);
    monitor = opener.open();
    execute(monitor, "CREATE DATABASE " + DATABASE);
    execute(monitor, "DROP DATABASE " + instanceName);
    monitor.setCatalog(DATABASE);
    properties.setProperty("database", DATABASE);
    purgeGuard = opener.open();
    holdBackPurge();
    connections = new Connections(opener);
  }

  public Instance instance() throws SQLException {
    return monitor.unwrap(Client.class).instance();
  }

  /** The connections' names, by connection id. */
  public Map<Long, String> names() {
    return connections.names();
  }

  /** Throws if set-up fails, or if the step's connection still waits. */
  public StepReport play(Scenario.Step step) throws SQLException {
    String connection = step.connection();
    if (connection != null) {
      if (connections.isWaiting(connection))
        throw new SQLException(connection + " still waits, so it cannot run this statement");
      connections.start(connection, step.text(), scenario.has("!describe"));
    } else if (!step.isDirective()) {
      execute(monitor, step.text());
      return new StepReport(step, null, new TreeMap<>(), List.of(), List.of());
    } else if (step.text().equals("!purge")) {
      holdBackPurge();
    } else if (step.text().startsWith("!wait ")) {
      connections.expireWait(step.text().substring("!wait ".length()).strip());
    }
    SortedMap<String, Outcome> ended = connections.awaitRest();
    Outcome own = connection == null ? null : ended.remove(connection);
    List<String> released = new ArrayList<>(locks);
    locks =
        scenario.has("!no-locks")
            ? List.of()
            : LockRows.read(monitor, DATABASE, names(), scenario.has("!metadata-locks"));
    List<String> taken = new ArrayList<>(locks);
    taken.removeIf(released::remove);
    return new StepReport(step, own, ended, released, taken);
  }

  @Override
  public void close() throws SQLException {
    connections.close();
    Instances.drop(instanceName);
  }

  private void holdBackPurge() throws SQLException {
    execute(purgeGuard, "COMMIT");
    execute(purgeGuard, "START TRANSACTION WITH CONSISTENT SNAPSHOT");
  }

  private static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
