package io.locksim.engine.ddl;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Storage;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLock;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One running DDL statement: its session, and the ways in which it locks, finds and publishes. */
record DdlContext(Session session, Request request, VirtualTable.Directory systemTables) {
  Binding newBinding() {
    return new Binding(session, request, systemTables);
  }

  Catalog catalog() {
    return session.catalog();
  }

  Storage storage() {
    return session.server().storage();
  }

  Table emptyTable(TableDef definition) {
    Table table = new Table(definition, storage());
    table.identity().setCreatedMicros(session.startMicros());
    return table;
  }

  /** The key of a well-formed name in a schema that statements may change. */
  MetadataKey keyOf(TableName name) {
    String schema = session.schemaOf(name);
    Names.checkTable(name.name());
    requireUserSchema(schema);
    return MetadataKey.table(schema, name.name());
  }

  void requireUserSchema(String schema) {
    Names.checkDatabase(schema);
    if (catalog().database(schema) == null && systemTables.isSystemSchema(schema))
      throw SchemaErrors.DATABASE_DENIED.error(schema);
  }

  DatabaseDef requireDatabase(String name) {
    DatabaseDef database = catalog().database(name);
    if (database == null) throw SchemaErrors.UNKNOWN_DATABASE.error(name);
    return database;
  }

  @Nullable Table temporaryTable(MetadataKey key) {
    return session.temporaryTables().table(key.schema(), key.name());
  }

  @Nullable Table table(MetadataKey key) {
    return catalog().table(key.schema(), key.name());
  }

  boolean isView(MetadataKey key) {
    return catalog().view(key.schema(), key.name()) != null;
  }

  Table requireTable(MetadataKey key) {
    Table table = table(key);
    if (table != null) return table;
    if (isView(key)) throw SchemaErrors.WRONG_OBJECT.error(key.schema(), key.name(), "BASE TABLE");
    requireDatabase(key.schema());
    throw SchemaErrors.NO_SUCH_TABLE.error(qualified(key));
  }

  static String qualified(MetadataKey key) {
    return key.schema() + "." + key.name();
  }

  /** Under LOCK TABLES, throws unless the table is locked for writing. */
  void requireWriteLocked(MetadataKey key) {
    if (session.tables().isRestricted()
        && !session.metadataLocks().holds(key, MetadataLockType.SHARED_NO_READ_WRITE)) {
      session.tables().requireListed(key, key.name(), true);
    }
  }

  /** Locks a table's name, after announcing a change in its schema. */
  MetadataLock lock(MetadataKey key, MetadataLockType type) {
    announceChangeIn(key.schema());
    return session.tables().lock(key, type, LockDuration.TRANSACTION);
  }

  /** Locks the schemas of the names and then the names, in order. */
  void lockAll(Collection<MetadataKey> keys, MetadataLockType type) {
    if (keys.isEmpty()) return;
    Set<MetadataKey> ordered = new TreeSet<>(keys);
    for (MetadataKey key : ordered) announceChangeIn(key.schema());
    for (MetadataKey key : ordered) session.tables().lock(key, type, LockDuration.TRANSACTION);
  }

  /** Puts a table in the place of any of its name, among the session's own if it is temporary. */
  void publish(Table table) {
    if (table.definition().temporary())
      session.setTemporaryTables(session.temporaryTables().with(table));
    else session.server().changeCatalog(catalog -> catalog.with(table));
  }

  private void announceChangeIn(String schema) {
    session
        .tables()
        .lock(
            MetadataKey.schema(schema),
            MetadataLockType.INTENTION_EXCLUSIVE,
            LockDuration.TRANSACTION);
  }
}
