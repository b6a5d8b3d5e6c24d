package io.locksim.engine.ddl;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Storage;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.TableAccess;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** RENAME TABLE, and the renaming that ALTER TABLE does. */
final class Renaming {
  private Renaming() {}

  static void run(DdlContext context, List<Ddl.Rename> renames) {
    List<MetadataKey> keys = new ArrayList<>();
    for (Ddl.Rename rename : renames) {
      MetadataKey from = context.keyOf(rename.from());
      if (!keys.contains(from)) context.requireWriteLocked(from);
      keys.add(from);
      keys.add(context.keyOf(rename.to()));
    }
    context.lockAll(keys, MetadataLockType.EXCLUSIVE);
    lockRelatives(context, keys);
    context
        .session()
        .server()
        .changeCatalog(
            catalog -> {
              Catalog changed = catalog;
              for (int i = 0; i < keys.size(); i += 2)
                changed = rename(changed, context.storage(), keys.get(i), keys.get(i + 1));
              return changed;
            });
    for (int i = 0; i < keys.size(); i += 2)
      moveTableLock(context.session().tables(), keys.get(i), keys.get(i + 1));
  }

  static void lockRelatives(DdlContext context, List<MetadataKey> keys) {
    Set<MetadataKey> relatives = new HashSet<>();
    for (MetadataKey key : keys) {
      Table table = context.table(key);
      relatives.addAll(
          table == null
              ? ForeignKeyRules.childrenOf(context.catalog(), key)
              : ForeignKeyRules.relativesOf(context.catalog(), table.definition()));
    }
    context.lockAll(relatives, MetadataLockType.EXCLUSIVE);
  }

  /** Under LOCK TABLES, a table stays locked under its new name. */
  static void moveTableLock(TableAccess tables, MetadataKey from, MetadataKey to) {
    if (!tables.isRestricted()) return;
    tables.hold(to, MetadataLockType.SHARED_NO_READ_WRITE, to.name());
    tables.forget(from);
  }

  /** The foreign keys that refer to a table follow it to its new name. */
  static Catalog rename(Catalog catalog, Storage storage, MetadataKey from, MetadataKey to) {
    if (catalog.table(to.schema(), to.name()) != null
        || catalog.view(to.schema(), to.name()) != null)
      throw SchemaErrors.TABLE_EXISTS.error(to.name());
    Table table = catalog.table(from.schema(), from.name());
    ViewDef view = catalog.view(from.schema(), from.name());
    if (table == null && view == null) {
      throw catalog.database(from.schema()) == null
          ? SchemaErrors.UNKNOWN_DATABASE.error(from.schema())
          : SchemaErrors.NO_SUCH_TABLE.error(DdlContext.qualified(from));
    }
    if (catalog.database(to.schema()) == null)
      throw SchemaErrors.UNKNOWN_DATABASE.error(to.schema());
    Catalog changed = catalog.without(from.schema(), from.name());
    if (view != null) {
      if (!from.schema().equals(to.schema()))
        throw SchemaErrors.VIEW_CHANGES_SCHEMA.error(from.schema(), to.schema());
      return changed.with(
          new ViewDef(
              to.schema(),
              to.name(),
              view.columns(),
              view.query(),
              view.defaultSchema(),
              view.sql(),
              view.options(),
              view.modes()));
    }
    TableDef renamed = TableDraft.renamed(requireNonNull(table).definition(), to);
    ForeignKeyRules.requireUniqueNames(changed, renamed);
    ForeignKeyRules.checkAsParent(changed, renamed);
    changed =
        changeReferences(
            changed,
            storage,
            from,
            key -> key.withParent(to.schema(), to.name(), key.parentColumns()));
    return changed.with(table.redefined(renamed, storage));
  }

  /** Changes each foreign key of another table that refers to this one. */
  static Catalog changeReferences(
      Catalog catalog, Storage storage, MetadataKey parent, UnaryOperator<ForeignKeyDef> change) {
    Catalog changed = catalog;
    for (MetadataKey name : ForeignKeyRules.childrenOf(catalog, parent)) {
      Table child = requireNonNull(catalog.table(name.schema(), name.name()));
      List<ForeignKeyDef> keys =
          child.definition().foreignKeys().stream()
              .map(key -> key.refersTo(parent.schema(), parent.name()) ? change.apply(key) : key)
              .toList();
      changed = changed.with(child.redefined(child.definition().withForeignKeys(keys), storage));
    }
    return changed;
  }
}
