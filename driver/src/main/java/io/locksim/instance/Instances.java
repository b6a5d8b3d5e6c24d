package io.locksim.instance;

import io.locksim.engine.Instance;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The instances that URLs name. Thread-safe. */
public final class Instances {
  private static final Map<String, NamedInstance> IN_MEMORY = new ConcurrentHashMap<>();
  private static final Map<String, NamedInstance> BY_FOLDER = new ConcurrentHashMap<>();

  private Instances() {}

  /** Connects to the URL's instance, which is made if it is not there. */
  public static Lease connect(Url url) {
    Map<String, NamedInstance> registry = url.durable() ? BY_FOLDER : IN_MEMORY;
    String key = url.durable() ? FileInstances.realPath(url.location()) : url.location();
    while (true) {
      NamedInstance named = registry.get(key);
      if (named == null) {
        named = new NamedInstance(registry, key, null);
        if (registry.putIfAbsent(key, named) != null) continue;
      }
      Lease lease = named.connect(url);
      if (lease != null) return lease;
    }
  }

  /**
   * Lets URLs reach an instance that was made by other means, such as one with its own scheduler.
   */
  public static void register(String name, Instance instance) {
    IN_MEMORY.put(name, new NamedInstance(IN_MEMORY, name, instance));
  }

  /** Shuts an instance in memory down and forgets it. */
  public static void drop(String name) {
    NamedInstance named = IN_MEMORY.get(name);
    if (named != null) named.drop();
  }
}
