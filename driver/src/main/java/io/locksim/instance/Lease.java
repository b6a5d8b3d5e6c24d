package io.locksim.instance;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One connection's hold on its instance. Thread-safe. */
public final class Lease {
  private final Client client;
  private final @Nullable NamedInstance named;
  private final AtomicBoolean held = new AtomicBoolean(true);

  Lease(Client client, @Nullable NamedInstance named) {
    this.client = client;
    this.named = named;
  }

  /** A connection to an instance whose life is someone else's to end. */
  public static Lease on(Instance instance, String database) {
    Client client = instance.connect();
    client.session().useDatabase(database);
    return new Lease(client, null);
  }

  public Client client() {
    return client;
  }

  /**
   * Closes the client and, if it was the last of an instance that is not retained, the instance.
   */
  public void close() {
    client.close();
    if (held.getAndSet(false) && named != null) named.release();
  }
}
