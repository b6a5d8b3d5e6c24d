package io.locksim.engine.ddl;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLock;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.variable.SystemVariables;
import org.jspecify.annotations.Nullable;

/** CREATE TABLE in its three forms. */
final class TableCreation {
  private TableCreation() {}

  static Result create(DdlContext context, Ddl.CreateTable create) {
    MetadataKey key = context.keyOf(create.table());
    boolean free = claim(context, key, create.temporary());
    QueryContents query =
        create.contents() == null ? null : new QueryContents(context, create.contents());
    if (!free) {
      reportTaken(context, key, create.ifNotExists());
      return Result.OK;
    }
    TableDraft draft = draft(context, create);
    if (query == null) {
      context.publish(newTable(context, draft, create.options().autoIncrement()));
      return Result.OK;
    }
    if (!draft.foreignKeys.isEmpty()) throw ConstraintErrors.FOREIGN_KEY_WITH_QUERY.error();
    query.addColumnsTo(draft);
    Table table = newTable(context, draft, create.options().autoIncrement());
    long count = query.fill(table);
    context.publish(table);
    return new Result.Count(count, count, 0);
  }

  /** The copy has no foreign keys, and its checks get names of their own. */
  static void createLike(DdlContext context, Ddl.CreateTableLike like) {
    MetadataKey key = context.keyOf(like.table());
    MetadataKey from = context.keyOf(like.original());
    Table original = context.temporaryTable(from);
    if (key.equals(from) && !like.temporary()) throw SchemaErrors.NAMED_TWICE.error(key.name());
    if (original == null) {
      context.session().tables().requireListed(from, from.name(), false);
      context.session().tables().lock(from, MetadataLockType.SHARED_READ, LockDuration.TRANSACTION);
      original = context.requireTable(from);
    }
    if (!claim(context, key, like.temporary())) {
      reportTaken(context, key, like.ifNotExists());
      return;
    }
    TableDraft draft = new TableDraft(context, original.definition());
    draft.schema = key.schema();
    draft.name = key.name();
    draft.temporary = like.temporary();
    draft.foreignKeys.clear();
    draft.checks.replaceAll(
        check -> new TableElement.CheckSpec(null, check.condition(), check.enforced(), null));
    context.publish(newTable(context, draft, null));
  }

  static TableDraft draft(DdlContext context, Ddl.CreateTable create) {
    MetadataKey key = context.keyOf(create.table());
    DatabaseDef database = context.catalog().database(key.schema());
    TableDraft draft =
        new TableDraft(
            context,
            key,
            create.temporary(),
            database == null ? Collation.DEFAULT : database.collation());
    draft.engine =
        context
            .session()
            .get(
                create.temporary()
                    ? SystemVariables.DEFAULT_TMP_STORAGE_ENGINE
                    : SystemVariables.DEFAULT_STORAGE_ENGINE);
    draft.apply(create.options());
    for (TableElement element : create.elements()) draft.add(element);
    return draft;
  }

  /**
   * Locks a name if it is free. To find that it is taken needs only a shared lock, which waits for
   * no reader or writer.
   */
  private static boolean claim(DdlContext context, MetadataKey key, boolean temporary) {
    if (temporary) {
      context.requireDatabase(key.schema());
      return context.temporaryTable(key) == null;
    }
    context.session().tables().requireListed(key, key.name(), false);
    while (true) {
      MetadataLock lock = context.lock(key, MetadataLockType.SHARED);
      context.requireDatabase(key.schema());
      if (context.table(key) != null || context.isView(key)) return false;
      if (upgrade(context.session(), lock)) return true;
    }
  }

  private static void reportTaken(DdlContext context, MetadataKey key, boolean ifNotExists) {
    if (!ifNotExists) throw SchemaErrors.TABLE_EXISTS.error(key.name());
    context.session().note(SchemaErrors.TABLE_EXISTS, key.name());
  }

  /**
   * Two that create the same table each hold the shared lock. The deadlock's victim lets go, to try
   * again.
   */
  private static boolean upgrade(Session session, MetadataLock lock) {
    try {
      session.tables().upgrade(lock, MetadataLockType.EXCLUSIVE);
      return true;
    } catch (SqlError error) {
      if (!error.is(LockErrors.DEADLOCK)) throw error;
      session.metadataLocks().release(lock);
      return false;
    }
  }

  private static Table newTable(
      DdlContext context, TableDraft draft, @Nullable Long autoIncrement) {
    TableDef definition = draft.build();
    if (!definition.temporary()) {
      context.lockAll(
          ForeignKeyRules.relativesOf(context.catalog(), definition), MetadataLockType.EXCLUSIVE);
      ForeignKeyRules.requireUniqueNames(context.catalog(), definition);
      definition = ForeignKeyRules.resolve(context, definition, definition.foreignKeys());
      ForeignKeyRules.checkAsParent(context.catalog(), definition);
    }
    Table table = context.emptyTable(definition);
    if (autoIncrement != null && autoIncrement != 0)
      table.identity().autoIncrement().reset(autoIncrement);
    return table;
  }
}
