package io.locksim.engine.ddl;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.access.SnapshotReader;
import io.locksim.engine.access.TableLocks;
import io.locksim.engine.catalog.AutoIncrement;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLock;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Alteration;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.txn.ReadView;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs ALTER TABLE through its phases of metadata locks. For one thread, and one use. */
final class TableAlteration {
  private final DdlContext context;
  private final Session session;
  private final Ddl.AlterTable statement;
  private final MetadataKey key;
  private final MetadataKey newKey;
  private final Table table;

  /** Null for a temporary table. */
  private final @Nullable MetadataLock lock;

  private TableAlteration(DdlContext context, Ddl.AlterTable statement) {
    this.context = context;
    this.statement = statement;
    session = context.session();
    key = context.keyOf(statement.table());
    MetadataKey target = key;
    for (Alteration clause : statement.alterations()) {
      if (clause instanceof Alteration.RenameTo rename) target = context.keyOf(rename.name());
    }
    newKey = target;
    Table temporary = context.temporaryTable(key);
    if (temporary == null) context.requireWriteLocked(key);
    lock = temporary == null ? context.lock(key, MetadataLockType.SHARED_UPGRADABLE) : null;
    table = temporary == null ? context.requireTable(key) : temporary;
  }

  static Result run(DdlContext context, Ddl.AlterTable statement) {
    if (statement.algorithm() == Ddl.Algorithm.INSTANT
        && statement.lock() != Ddl.Concurrency.DEFAULT)
      throw WriteErrors.WRONG_USAGE.error("ALGORITHM=INSTANT", "LOCK=NONE/SHARED/EXCLUSIVE");
    return new TableAlteration(context, statement).run();
  }

  private Result run() {
    if (!newKey.equals(key)) claimNewName();
    if (lock != null && onlyRenames()) {
      rename();
      return Result.OK;
    }
    DraftEditor.Edit edit = edit();
    AlteredForeignKeys foreignKeys = new AlteredForeignKeys(context, table, edit);
    foreignKeys.check();
    Changes changes = new Changes(session, table, edit, statement);
    Method method = Method.choose(changes, statement);
    boolean copies = method.algorithm() == Ddl.Algorithm.COPY;
    if (copies) foreignKeys.checkForCopy();
    Long firstNumber = statement.options().autoIncrement();
    Refill refill =
        copies || changes.needsNewRows()
            ? new TableCopy(context, table, edit, !copies, statement)
            : new IndexBuild(
                table.redefined(edit.after(), context.storage(), changes.keptIndexes()),
                session.actor());
    Table altered = copies ? copy(refill, method, edit) : changeInPlace(refill, method, edit);
    if (firstNumber != null && refill instanceof IndexBuild) restartCounter(altered, firstNumber);
    publish(altered, foreignKeys);
    long count = copies && refill instanceof TableCopy copy ? copy.rows() : 0;
    return new Result.Count(count, count, 0);
  }

  /**
   * The new definition, checked against the other tables of its foreign keys, which cannot change
   * from here on.
   */
  private DraftEditor.Edit edit() {
    DraftEditor.Edit edit = new DraftEditor(context, table.definition(), statement).edit();
    if (lock == null) return edit;
    Set<MetadataKey> relatives = ForeignKeyRules.relativesOf(context.catalog(), table.definition());
    relatives.addAll(ForeignKeyRules.parentsOf(edit.addedForeignKeys()));
    context.lockAll(relatives, MetadataLockType.SHARED_UPGRADABLE);
    ForeignKeyRules.requireUniqueNames(context.catalog(), edit.after());
    TableDef resolved = ForeignKeyRules.resolve(context, edit.after(), edit.addedForeignKeys());
    return new DraftEditor.Edit(
        edit.before(), resolved, edit.origins(), edit.renamedIndexes(), edit.addedForeignKeys());
  }

  /** Writers of a new parent are kept out too, so that the rows that are found there stay. */
  private Table copy(Refill refill, Method method, DraftEditor.Edit edit) {
    upgrade(method.lock());
    List<ForeignKeyDef> unchecked =
        session.checksForeignKeys() ? edit.addedForeignKeys() : List.of();
    context.lockAll(ForeignKeyRules.parentsOf(unchecked), MetadataLockType.SHARED_READ_ONLY);
    refill.fill(ReadView.NEWEST);
    Table altered = refill.catchUp(ReadView.NEWEST);
    Loading.requireParents(context, altered, unchecked, "#sql-1_" + Long.toHexString(session.id()));
    lockOthersOut(edit);
    return altered;
  }

  /**
   * Those who queued behind the first exclusive lock get in before the last, which then waits for
   * them.
   */
  private Table changeInPlace(Refill refill, Method method, DraftEditor.Edit edit) {
    upgrade(MetadataLockType.EXCLUSIVE);
    boolean letsIn =
        method.lock() != MetadataLockType.EXCLUSIVE
            && table.isTransactional()
            && !session.tables().isRestricted();
    ReadView snapshot =
        letsIn && method.lock() == MetadataLockType.SHARED_UPGRADABLE
            ? snapshot()
            : ReadView.NEWEST;
    if (method.lock() == MetadataLockType.SHARED_NO_WRITE)
      TableLocks.take(session, table, LockMode.S);
    if (letsIn) session.metadataLocks().downgrade(requireNonNull(lock), method.lock());
    refill.fill(snapshot);
    lockOthersOut(edit);
    return refill.catchUp(snapshot);
  }

  private void lockOthersOut(DraftEditor.Edit edit) {
    upgrade(MetadataLockType.EXCLUSIVE);
    if (lock != null) context.lockAll(affectedRelatives(edit), MetadataLockType.EXCLUSIVE);
  }

  /** The children, and the parents that gain or lose a child. */
  private Set<MetadataKey> affectedRelatives(DraftEditor.Edit edit) {
    Set<MetadataKey> relatives = ForeignKeyRules.childrenOf(context.catalog(), key);
    List<ForeignKeyDef> changed = new ArrayList<>(edit.addedForeignKeys());
    for (ForeignKeyDef old : edit.before().foreignKeys()) {
      if (!newKey.equals(key)
          || edit.after().foreignKeys().stream().noneMatch(kept -> kept.name().equals(old.name())))
        changed.add(old);
    }
    relatives.addAll(ForeignKeyRules.parentsOf(changed));
    return relatives;
  }

  private void publish(Table altered, @Nullable AlteredForeignKeys foreignKeys) {
    if (lock == null) {
      Table named =
          newKey.equals(key)
              ? altered
              : altered.redefined(
                  TableDraft.renamed(altered.definition(), newKey), context.storage());
      session.setTemporaryTables(
          session.temporaryTables().without(key.schema(), key.name()).with(named));
      return;
    }
    session
        .server()
        .changeCatalog(
            catalog -> {
              ForeignKeyRules.requireUniqueNames(catalog, altered.definition());
              Catalog changed =
                  (foreignKeys == null ? catalog : foreignKeys.updateChildren(catalog, key))
                      .with(altered);
              return newKey.equals(key)
                  ? changed
                  : Renaming.rename(changed, context.storage(), key, newKey);
            });
    if (!newKey.equals(key)) Renaming.moveTableLock(session.tables(), key, newKey);
  }

  private void claimNewName() {
    if (lock != null) context.lock(newKey, MetadataLockType.EXCLUSIVE);
    context.requireDatabase(newKey.schema());
    boolean taken =
        lock == null
            ? context.temporaryTable(newKey) != null
            : context.table(newKey) != null || context.isView(newKey);
    if (taken) throw SchemaErrors.TABLE_EXISTS.error(newKey.name());
  }

  /** Whether the statement leaves the definition alone, but perhaps for its name. */
  private boolean onlyRenames() {
    for (Alteration clause : statement.alterations()) {
      if (!(clause instanceof Alteration.RenameTo) && !(clause instanceof Alteration.SwitchKeys))
        return false;
    }
    return statement.options().isEmpty() && statement.algorithm() != Ddl.Algorithm.COPY;
  }

  private void rename() {
    if (statement.alterations().isEmpty()) return;
    if (statement.lock() == Ddl.Concurrency.NONE || statement.lock() == Ddl.Concurrency.SHARED)
      throw Method.refusal("LOCK=NONE/SHARED", "", "LOCK=EXCLUSIVE");
    upgrade(MetadataLockType.EXCLUSIVE);
    for (Alteration clause : statement.alterations()) {
      if (clause instanceof Alteration.SwitchKeys && table.isTransactional())
        session.note(AlterErrors.OPTION_IGNORED, table.name());
    }
    if (newKey.equals(key)) return;
    Renaming.lockRelatives(context, List.of(key, newKey));
    publish(table, null);
  }

  /** AUTO_INCREMENT = n cannot go below the values that rows have. */
  private void restartCounter(Table altered, long firstNumber) {
    int counted = altered.autoIncrementColumn();
    if (counted < 0) return;
    AutoIncrement wanted = new AutoIncrement();
    if (firstNumber != 0) wanted.reset(firstNumber);
    boolean allBits = altered.columns().get(counted).type().usesAllBits();
    SnapshotReader.forEachRow(
        altered,
        ReadView.NEWEST,
        session.actor(),
        (row, record) -> {
          if (row[counted] instanceof Long value && (value > 0 || allBits))
            wanted.raiseAbove(value);
        });
    altered.identity().autoIncrement().reset(wanted.peek());
  }

  /** A view that stays as it is, whatever the session's isolation level. */
  private ReadView snapshot() {
    session.transactions().setNextIsolation(Isolation.REPEATABLE_READ);
    return session.transaction().readView();
  }

  private void upgrade(MetadataLockType type) {
    if (lock != null) session.tables().upgrade(lock, type);
  }
}
