package io.locksim.testing.internal;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.catalog.TableImage;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Server;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.variable.Variables;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The committed contents and the global variables of an instance at one moment. Immutable. */
public final class Image {
  private final Catalog catalog;
  private final Map<MetadataKey, TableImage> tables = new TreeMap<>();
  private final Variables globals;

  /** No statement may run meanwhile. */
  public Image(Server server) {
    catalog = server.catalog();
    globals = new Variables(server.globals());
    for (Table table : catalog.tables()) tables.put(table.metadataKey(), new TableImage(table));
  }

  /** In the order of their names. */
  public Collection<TableImage> tables() {
    return tables.values();
  }

  public TableImage imageOf(Table table) {
    return requireNonNull(tables.get(table.metadataKey()));
  }

  /** Replaces all that an instance holds. No transaction may be open in it. */
  public void copyTo(Instance instance) {
    Server server = instance.server();
    Catalog copy = Catalog.EMPTY;
    for (DatabaseDef database : catalog.databases()) copy = copy.with(database);
    for (ViewDef view : catalog.views()) copy = copy.with(view);
    for (TableImage table : tables.values()) copy = copy.with(table.copy(server.storage()));
    Catalog whole = copy;
    server.changeCatalog(old -> whole);
    copyGlobalsTo(instance);
  }

  public void copyGlobalsTo(Instance instance) {
    Server server = instance.server();
    boolean detected = server.globals().get(SystemVariables.INNODB_DEADLOCK_DETECT);
    for (SystemVariable<?> variable : SystemVariables.all()) copy(variable, server.globals());
    if (detected == globals.get(SystemVariables.INNODB_DEADLOCK_DETECT)) return;
    Client client = instance.connect();
    server.locks().setDetecting(!detected, client.session().actor());
    client.close();
  }

  private <T> void copy(SystemVariable<T> variable, Variables target) {
    T value = globals.get(variable);
    if (!Objects.equals(value, target.get(variable))) target.set(variable, value);
  }
}
