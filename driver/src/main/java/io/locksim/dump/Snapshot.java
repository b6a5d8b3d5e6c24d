package io.locksim.dump;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.access.SnapshotReader;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import io.locksim.engine.system.ViewUses;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.FrontEnd;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The definitions and the rows of one moment, held by a connection of its own. A catalog never
 * changes, and a table that DDL replaces keeps its rows for those who still refer to it, so no
 * metadata lock is needed. For one thread.
 */
final class Snapshot implements AutoCloseable {
  private final Client client;
  private final Catalog catalog;
  private final Set<MetadataKey> invalidViews = new HashSet<>();
  private final Map<MetadataKey, ViewDef> orderedViews = new LinkedHashMap<>();

  private Snapshot(Client client) {
    this.client = client;
    catalog = client.session().catalog();
    run(client, "START TRANSACTION WITH CONSISTENT SNAPSHOT");
    catalog.views().stream()
        .sorted(Comparator.comparing(ViewDef::schema).thenComparing(ViewDef::name))
        .forEachOrdered(this::order);
  }

  /** Tries again if DDL comes between reading the catalog and opening the read view. */
  static Snapshot of(Instance instance) {
    Client client = instance.connect();
    try {
      run(client, "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ");
      while (true) {
        Snapshot snapshot = new Snapshot(client);
        if (client.session().catalog() == snapshot.catalog) return snapshot;
      }
    } catch (RuntimeException failure) {
      client.close();
      throw failure;
    }
  }

  Catalog catalog() {
    return catalog;
  }

  /** Each comes after those that it reads. */
  Collection<ViewDef> viewsInOrder() {
    return orderedViews.values();
  }

  boolean isValid(ViewDef view) {
    return !invalidViews.contains(MetadataKey.table(view.schema(), view.name()));
  }

  void forEachRow(Table table, Consumer<@Nullable Object[]> action) {
    Session session = client.session();
    SnapshotReader.forEachRow(
        table,
        session.transaction().readView(),
        session.actor(),
        (row, record) -> action.accept(row));
    // If the connection was killed, purge may have taken versions from under the scan.
    session.actor().throwIfInterrupted();
  }

  @Override
  public void close() {
    client.close();
  }

  private void order(ViewDef view) {
    MetadataKey key = MetadataKey.table(view.schema(), view.name());
    if (orderedViews.containsKey(key)) return;
    try {
      for (MetadataKey used : ViewUses.of(client.session(), view)) {
        ViewDef other = catalog.view(used.schema(), used.name());
        if (other != null && !used.equals(key)) order(other);
      }
    } catch (SqlError invalid) {
      invalidViews.add(key);
    }
    orderedViews.put(key, view);
  }

  private static void run(Client client, String sql) {
    client.execute(Request.of(FrontEnd.INSTANCE.parse(sql, SqlModes.DEFAULT), sql), 0);
  }
}
