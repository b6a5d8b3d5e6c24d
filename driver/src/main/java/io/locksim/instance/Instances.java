package io.locksim.instance;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.error.SqlError;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The instances that URLs name. Thread-safe. */
public final class Instances {
  private static final Map<String, Instance> IN_MEMORY = new ConcurrentHashMap<>();

  private Instances() {}

  public static Client connect(Url url) {
    if (url.durable()) throw SqlError.unsupported("file instances");
    Instance instance =
        IN_MEMORY.compute(
            url.location(),
            (name, known) ->
                known != null && known.isOpen() ? known : Instance.inMemory(url.settings(), name));
    Client client = instance.connect();
    client.session().useDatabase(url.option("database", url.location()));
    return client;
  }

  /**
   * Lets URLs reach an instance that was made by other means, such as one with its own scheduler.
   */
  public static void register(String name, Instance instance) {
    IN_MEMORY.put(name, instance);
  }

  /** Shuts an instance in memory down and forgets it. */
  public static void drop(String name) {
    Instance instance = IN_MEMORY.remove(name);
    if (instance != null) instance.shutDown();
  }
}
