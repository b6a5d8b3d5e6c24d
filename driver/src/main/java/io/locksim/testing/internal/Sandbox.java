package io.locksim.testing.internal;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Settings;
import io.locksim.instance.Instances;
import io.locksim.instance.Url;
import io.locksim.jdbc.LocksimDataSource;
import io.locksim.jdbc.internal.SqlExceptions;
import io.locksim.script.Script;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A private instance in memory, with one database and a URL that nobody else knows. Thread-safe.
 */
public final class Sandbox implements AutoCloseable {

  private static final AtomicLong LAST_NUMBER = new AtomicLong();

  private final String name = "locksim-test-" + LAST_NUMBER.incrementAndGet();
  private final String database;
  private final String url;
  private final SwitchableScheduler scheduler;
  private final Instance instance;

  /**
   * An empty one.
   *
   * @param options as they follow the {@code ?} of a URL
   * @throws IllegalArgumentException for an option that is unknown, or that the kit has to set
   *     itself
   */
  public Sandbox(String database, String options) {
    this.database = database;
    String place = Url.PREFIX + "mem:" + name;
    url = place + "?database=" + database + (options.isEmpty() ? "" : "&" + options);
    Settings given = settingsOf(options.isEmpty() ? place : place + "?" + options);
    scheduler = new SwitchableScheduler(given.scheduler());
    instance =
        Instance.inMemory(
            new Settings(
                given.compat(),
                given.deadlockPolicy(),
                given.pageCapacity(),
                scheduler,
                given.parser()),
            database);
    Instances.register(name, instance);
  }

  public String database() {
    return database;
  }

  public String url() {
    return url;
  }

  public Instance instance() {
    return instance;
  }

  public SwitchableScheduler scheduler() {
    return scheduler;
  }

  public Connection connect() throws SQLException {
    return new LocksimDataSource(url).getConnection();
  }

  /** Runs a script on a new connection. */
  public void run(Script script) throws SQLException {
    try (Connection connection = connect()) {
      script.run(connection.unwrap(Client.class));
    } catch (SqlError error) {
      throw SqlExceptions.of(error);
    }
  }

  /** A sentence for each transaction that is under way. */
  public List<String> openTransactions() {
    List<String> open = new ArrayList<>();
    for (Session session : instance.server().sessions()) {
      if (session.transactions().isActive()) {
        open.add(
            "Connection "
                + session.id()
                + " has a transaction open. Its last statement was: "
                + session.statement().text());
      }
    }
    return open;
  }

  @Override
  public void close() {
    Instances.drop(name);
  }

  private static Settings settingsOf(String url) {
    try {
      Url parsed = Url.parse(url, new Properties());
      for (String reserved : List.of("database", "init", "retain")) {
        if (parsed.options().containsKey(reserved))
          throw new IllegalArgumentException(
              "A test database cannot be given the option '" + reserved + "'");
      }
      return parsed.settings();
    } catch (SqlError error) {
      throw new IllegalArgumentException(error.getMessage(), error);
    }
  }
}
