package io.locksim.engine;

import io.locksim.engine.btree.TreeStatistics;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.session.Persistence;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Settings;
import io.locksim.engine.system.SystemTables;
import io.locksim.engine.value.Collation;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One database server. Thread-safe. It owns no thread, so one that nobody refers to is just
 * garbage.
 */
public final class Instance {
  private final Server server;
  private final PlanCache plans = new PlanCache();
  private final SystemTables systemTables = new SystemTables();
  private final AtomicBoolean open = new AtomicBoolean(true);

  /** An instance with no database. */
  public Instance(Settings settings, Persistence persistence) {
    this(new Server(settings, persistence, new TreeStatistics()));
  }

  public Instance(Server server) {
    this.server = server;
  }

  /** An instance in memory, with one empty database. */
  public static Instance inMemory(Settings settings, String database) {
    Instance instance = new Instance(settings, Persistence.NONE);
    instance.server.changeCatalog(
        catalog -> catalog.with(new DatabaseDef(database, Collation.DEFAULT)));
    return instance;
  }

  public Server server() {
    return server;
  }

  public boolean isOpen() {
    return open.get();
  }

  /** Opens a connection with no current database. */
  public Client connect() {
    Client client = new Client(this);
    server.admit(client.session());
    if (!isOpen()) {
      client.close();
      throw LockErrors.SHUTTING_DOWN.error();
    }
    return client;
  }

  /** Ends every connection, rolling back what is unfinished, and lets go of any files. */
  public void shutDown() {
    if (!open.compareAndSet(true, false)) return;
    List<Session> sessions = List.copyOf(server.sessions());
    for (Session session : sessions) session.actor().kill();
    for (Session session : sessions) session.kill();
    server.persistence().close();
  }

  PlanCache plans() {
    return plans;
  }

  SystemTables systemTables() {
    return systemTables;
  }
}
