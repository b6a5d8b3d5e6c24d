package io.locksim.instance;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.session.Settings;
import io.locksim.script.Script;
import io.locksim.sql.FrontEnd;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the registry of instances. The first to connect makes the instance and runs its
 * scripts while the others wait, so nobody sees it half made. Once it has ended it is never used
 * again.
 *
 * <p>{@link #lock} guards the fields.
 */
final class NamedInstance {
  private final Map<String, NamedInstance> registry;
  private final String key;
  private final ReentrantLock lock = new ReentrantLock();
  private @Nullable Instance instance;
  private String firstDatabase;
  private String scripts = "";
  private boolean retained = true;
  private boolean ended;
  private int connections;

  NamedInstance(Map<String, NamedInstance> registry, String key, @Nullable Instance instance) {
    this.registry = registry;
    this.key = key;
    this.instance = instance;
    firstDatabase = key;
  }

  /** Returns null if the instance has ended; it has then left the registry. */
  @Nullable Lease connect(Url url) {
    lock.lock();
    try {
      if (instance != null && !instance.isOpen()) end();
      if (ended) return null;
      if (instance != null) requireAgreement(instance.server().settings(), url);
      Client client =
          enter(
              instance != null ? instance : make(url),
              url,
              url.flag("createDatabaseIfNotExist", false));
      connections++;
      return new Lease(client, this);
    } catch (RuntimeException | Error failure) {
      if (instance == null || (connections == 0 && !retained)) end();
      throw failure;
    } finally {
      lock.unlock();
    }
  }

  void release() {
    lock.lock();
    try {
      if (--connections == 0 && !retained) end();
    } finally {
      lock.unlock();
    }
  }

  void drop() {
    lock.lock();
    try {
      end();
    } finally {
      lock.unlock();
    }
  }

  private Instance make(Url url) {
    retained = url.retains();
    scripts = url.option("init", "");
    Instance made = url.durable() ? openFolder(url) : makeInMemory(url);
    instance = made;
    return made;
  }

  private Instance makeInMemory(Url url) {
    Instance made = Instance.inMemory(url.settings(), firstDatabase);
    try {
      setUp(made, url);
      return made;
    } catch (RuntimeException | Error failure) {
      made.shutDown();
      throw failure;
    }
  }

  private Instance openFolder(Url url) {
    firstDatabase = FileInstances.folderName(key);
    Instance opened = FileInstances.open(key, url.settings(), made -> setUp(made, url));
    firstDatabase = FileInstances.firstDatabase(key, opened);
    return opened;
  }

  /** What is done once in the life of an instance. */
  private void setUp(Instance made, Url url) {
    if (!url.has("database") && scripts.isEmpty()) return;
    Client client = enter(made, url, true);
    for (String script : scripts.split(",", -1)) {
      if (!script.isBlank()) Script.load(script.strip()).run(client);
    }
    // Else a script that turns autocommit off would lose its last rows.
    run(client, "COMMIT");
    client.close();
  }

  /** Connects, in the database that the URL names, else in the first one if that is still there. */
  private Client enter(Instance target, Url url, boolean create) {
    Client client = target.connect();
    String database = url.option("database", firstDatabase);
    try {
      if (client.session().catalog().database(database) != null) {
        client.session().useDatabase(database);
      } else if (!database.isEmpty() && (create || url.has("database"))) {
        String quoted = "`" + database.replace("`", "``") + "`";
        if (create) run(client, "CREATE DATABASE IF NOT EXISTS " + quoted);
        run(client, "USE " + quoted);
      }
      return client;
    } catch (SqlError error) {
      client.close();
      throw error;
    }
  }

  private static void run(Client client, String sql) {
    client.execute(FrontEnd.INSTANCE.parseLifting(sql, client.session().sqlModes()).request(), 0);
  }

  private void requireAgreement(Settings settings, Url url) {
    requireAgreement(url, "compat", url.compat() == settings.compat());
    requireAgreement(url, "deadlockPolicy", url.deadlockPolicy() == settings.deadlockPolicy());
    requireAgreement(url, "retain", url.retains() == retained);
    requireAgreement(url, "init", url.durable() || url.option("init", "").equals(scripts));
  }

  private void requireAgreement(Url url, String option, boolean agrees) {
    if (url.has(option) && !agrees)
      throw UrlErrors.of(
          "The option "
              + option
              + "="
              + url.option(option, "")
              + " contradicts the instance '"
              + key
              + "', which is already open with another value");
  }

  private void end() {
    ended = true;
    try {
      if (instance != null) {
        instance.shutDown();
        // A SHUTDOWN on another thread may be part of the way through.
        instance.server().persistence().close();
      }
    } finally {
      // Only now, so that whoever opens the same folder next finds it free.
      registry.remove(key, this);
    }
  }
}
