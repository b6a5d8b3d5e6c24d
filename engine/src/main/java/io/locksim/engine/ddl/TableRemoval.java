package io.locksim.engine.ddl;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Session;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** DROP TABLE and TRUNCATE. */
final class TableRemoval {
  private TableRemoval() {}

  static void drop(DdlContext context, Ddl.DropTables drop) {
    Session session = context.session();
    Set<MetadataKey> named = new LinkedHashSet<>();
    List<MetadataKey> shared = new ArrayList<>();
    for (TableName name : drop.tables()) {
      MetadataKey key = context.keyOf(name);
      if (!named.add(key)) throw SchemaErrors.NAMED_TWICE.error(name.name());
      if (drop.temporary() || context.temporaryTable(key) != null) continue;
      context.requireWriteLocked(key);
      shared.add(key);
    }
    context.lockAll(shared, MetadataLockType.EXCLUSIVE);
    shared.removeIf(key -> context.table(key) == null);
    List<String> missing = new ArrayList<>();
    Catalog temporary = session.temporaryTables();
    for (MetadataKey key : named) {
      if (context.temporaryTable(key) != null)
        temporary = temporary.without(key.schema(), key.name());
      else if (!shared.contains(key)) missing.add(DdlContext.qualified(key));
    }
    if (!missing.isEmpty() && !drop.ifExists())
      throw SchemaErrors.UNKNOWN_TABLE.error(String.join(",", missing));
    for (String name : missing) session.note(SchemaErrors.UNKNOWN_TABLE, name);
    releaseFromForeignKeys(context, shared);
    remove(context, shared);
    session.setTemporaryTables(temporary);
  }

  /** Takes tables or views, which are locked, out of the catalog and out of LOCK TABLES. */
  static void remove(DdlContext context, List<MetadataKey> keys) {
    if (keys.isEmpty()) return;
    context
        .session()
        .server()
        .changeCatalog(
            catalog -> {
              Catalog rest = catalog;
              for (MetadataKey key : keys) rest = rest.without(key.schema(), key.name());
              return rest;
            });
    for (MetadataKey key : keys) context.session().tables().forget(key);
  }

  /**
   * Locks the relatives of tables that are to go, and refuses to leave a child without its parent.
   */
  static void releaseFromForeignKeys(DdlContext context, List<MetadataKey> going) {
    Set<MetadataKey> relatives = new HashSet<>();
    for (MetadataKey key : going) {
      Table table = context.table(key);
      if (table != null)
        relatives.addAll(ForeignKeyRules.relativesOf(context.catalog(), table.definition()));
    }
    context.lockAll(relatives, MetadataLockType.EXCLUSIVE);
    if (relatives.isEmpty() || !context.session().checksForeignKeys()) return;
    for (MetadataKey key : going) {
      for (ForeignKeyRules.Reference reference :
          ForeignKeyRules.referencesTo(context.catalog(), key)) {
        if (!going.contains(reference.child().metadataKey()))
          throw ConstraintErrors.DROP_PARENT.error(
              key.name(), reference.key().name(), reference.child().name());
      }
    }
  }

  static void truncate(DdlContext context, TableName name) {
    MetadataKey key = context.keyOf(name);
    Table table = context.temporaryTable(key);
    if (table == null) {
      context.requireWriteLocked(key);
      context.lock(key, MetadataLockType.EXCLUSIVE);
      table = context.table(key);
      if (table == null) throw SchemaErrors.NO_SUCH_TABLE.error(DdlContext.qualified(key));
      List<ForeignKeyRules.Reference> references =
          ForeignKeyRules.referencesTo(context.catalog(), key);
      if (!references.isEmpty() && context.session().checksForeignKeys()) {
        TableDef child = references.get(0).child().definition();
        throw ConstraintErrors.TRUNCATE_PARENT.error(
            child.schema(), child.name(), references.get(0).key().name());
      }
    }
    context.publish(context.emptyTable(table.definition()));
  }
}
