package io.locksim.scenario;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Wait;
import io.locksim.instance.Instances;
import io.locksim.instance.Url;
import io.locksim.jdbc.internal.JdbcConnection;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Plays steps on a locksim instance. For one thread at a time, except where a method says
 * otherwise.
 */
public final class ScenarioPlayer implements Player {
  private static final AtomicLong INSTANCES = new AtomicLong();
  private final boolean describes;
  private final boolean listsLocks;
  private final boolean listsMetadataLocks;

  /** Null if the instance is the user's. */
  private final @Nullable String scratch;

  private final Connection monitor;
  private final Connection purgeGuard;
  private final Instance instance;
  private final Connections connections;
  private List<String> locks = List.of();

  /**
   * On an instance of its own, with the options of a URL, such as {@code compat}. An open read view
   * holds purge back, as it does when a scenario is recorded.
   */
  public ScenarioPlayer(Scenario scenario, Map<String, String> options) throws SQLException {
    describes = scenario.has("!describe");
    listsLocks = !scenario.has("!no-locks");
    listsMetadataLocks = scenario.has("!metadata-locks");
    String name = "scenario" + INSTANCES.incrementAndGet();
    scratch = name;
    Properties properties = new Properties();
    properties.putAll(options);
    Connections.Opener opener = () -> JdbcConnection.open(Url.PREFIX + "mem:" + name, properties);
    monitor = opener.open();
    instance = monitor.unwrap(Client.class).instance();
    execute(monitor, "CREATE DATABASE " + DATABASE);
    execute(monitor, "DROP DATABASE " + name);
    monitor.setCatalog(DATABASE);
    properties.setProperty("database", DATABASE);
    purgeGuard = opener.open();
    holdBackPurge();
    connections = new Connections(opener);
  }

  /** On the instance of a URL, which purges as usual. Its reports list no locks. */
  public ScenarioPlayer(String url) throws SQLException {
    describes = false;
    listsLocks = false;
    listsMetadataLocks = false;
    scratch = null;
    Connections.Opener opener = () -> JdbcConnection.open(url, new Properties());
    monitor = opener.open();
    purgeGuard = monitor;
    instance = monitor.unwrap(Client.class).instance();
    connections = new Connections(opener);
  }

  public Instance instance() {
    return instance;
  }

  public Connections connections() {
    return connections;
  }

  /** The connections' names, by connection id. */
  public Map<Long, String> names() {
    return connections.names();
  }

  @Override
  public StepReport play(Scenario.Step step) throws SQLException {
    String connection = step.connection();
    String awaited = step.awaited();
    if (connection != null) {
      if (connections.isWaiting(connection)) throw StepReport.stillWaits(connection);
      connections.start(connection, step.text(), describes);
    } else if (!step.isDirective()) {
      setUp(step.text());
      return StepReport.quiet(step);
    } else if (step.text().equals("!purge")) {
      holdBackPurge();
    } else if (awaited != null) {
      connections.expireWait(awaited);
    }
    SortedMap<String, Outcome> ended = connections.awaitRest();
    List<String> before = locks;
    if (listsLocks) locks = LockRows.read(monitor, DATABASE, names(), listsMetadataLocks).lines();
    return StepReport.of(step, ended, before, locks);
  }

  @Override
  public void close() throws SQLException {
    connections.close();
    purgeGuard.close();
    monitor.close();
    if (scratch != null) Instances.drop(scratch);
  }

  /** Nothing could end a wait of the set-up, so it fails at once. */
  private void setUp(String sql) throws SQLException {
    Client client = monitor.unwrap(Client.class);
    Actor actor = client.session().actor();
    actor.onWait(
        () -> {
          Wait wait = actor.pendingWait();
          if (wait != null && wait.subject() != Wait.Subject.SLEEP) wait.expire();
        });
    try {
      execute(monitor, sql);
    } finally {
      actor.onWait(null);
    }
  }

  private void holdBackPurge() throws SQLException {
    if (scratch == null) return;
    execute(purgeGuard, "COMMIT");
    execute(purgeGuard, "START TRANSACTION WITH CONSISTENT SNAPSHOT");
  }

  static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
