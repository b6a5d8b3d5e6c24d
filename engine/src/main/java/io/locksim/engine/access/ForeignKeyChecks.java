package io.locksim.engine.access;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.btree.Position;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.ForeignKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.catalog.KeyFormats;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.LockResult;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.Transaction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks and cascades the foreign keys of one table. Each search locks in S, in the other table's
 * index alone. For one thread.
 */
final class ForeignKeyChecks {
  private static final int DEEPEST_CASCADE = 15;

  /** Why a child table is being written: through which key, and what led to that. */
  record Cascade(ForeignKey key, boolean parentUpdated, int depth, @Nullable Cascade cause) {}

  /** What a search does after a live record. After any wait it starts again, as InnoDB's does. */
  private enum Next {
    STOP,
    CONTINUE,
    RESTART
  }

  private final AccessContext context;
  private final Catalog.Relations relations;
  private final LockMode checkMode;
  private final RowWriter.@Nullable Generator generator;
  private final @Nullable Cascade cascade;

  ForeignKeyChecks(
      AccessContext context,
      Catalog.Relations relations,
      LockMode checkMode,
      RowWriter.@Nullable Generator generator,
      @Nullable Cascade cascade) {
    this.generator = generator;
    this.context = context;
    this.relations = relations;
    this.checkMode = checkMode;
    this.cascade = cascade;
  }

  /** The child's side: its parent must exist before an entry goes into the key's index. */
  void beforeInsert(Index index, @Nullable Object[] row) {
    for (ForeignKey key : relations.toParents()) {
      // A cascaded update reaches the child before the parent's new entry is there.
      boolean cascading =
          cascade != null
              && cascade.key().child() == key.child()
              && cascade.key().definition().name().equals(key.definition().name());
      if (key.childIndex() != index || cascading || index.key().hasNull(row, key.columnCount()))
        continue;
      Table parent = key.parent();
      Index parentIndex = key.parentIndex();
      if (parent == null
          || parentIndex == null
          || search(
              parent, parentIndex, keyFor(parentIndex, index, row, key), entry -> Next.STOP)) {
        throw WriteErrors.NO_REFERENCED_ROW.error(key);
      }
    }
  }

  /** The parent's side, once its entry is marked. The replacement is null for a delete. */
  void afterMark(Index index, @Nullable Object[] old, @Nullable Object @Nullable [] replacement) {
    for (ForeignKey key : relations.fromChildren()) {
      if (key.parentIndex() != index || index.key().hasNull(old, key.columnCount())) continue;
      if (replacement != null && index.key().isIdentical(old, replacement, key.columnCount()))
        continue;
      search(
          key.child(),
          key.childIndex(),
          keyFor(key.childIndex(), index, old, key),
          entry -> act(key, entry.clustered(), replacement));
    }
  }

  private Next act(ForeignKey key, IndexRecord child, @Nullable Object @Nullable [] newParent) {
    ReferentialAction action =
        newParent == null ? key.definition().onDelete() : key.definition().onUpdate();
    boolean deletes = newParent == null && action == ReferentialAction.CASCADE;
    Cascade next =
        new Cascade(key, newParent != null, cascade == null ? 1 : cascade.depth() + 1, cascade);
    if (!action.changesChild() || (!deletes && isBeingUpdated(key.child(), next)))
      throw WriteErrors.ROW_IS_REFERENCED.error(key);
    if (next.depth() >= DEEPEST_CASCADE) throw WriteErrors.CASCADE_TOO_DEEP.error(DEEPEST_CASCADE);
    TableLocks.take(context, key.child(), LockMode.IX);
    RowWriter writer = new RowWriter(context, key.child(), checkMode, generator, next);
    if (writer.lock(child)) return Next.RESTART;
    if (child.isMarked()) return Next.CONTINUE;
    if (deletes) {
      writer.delete(child);
    } else {
      update(key, writer, child, newParent, action);
    }
    return Next.CONTINUE;
  }

  private void update(
      ForeignKey key,
      RowWriter writer,
      IndexRecord child,
      @Nullable Object @Nullable [] newParent,
      ReferentialAction action) {
    IndexKey parentKey = requireNonNull(key.parentIndex()).key();
    @Nullable Object[] row = child.row().clone();
    for (int i = 0; i < key.columnCount(); i++) {
      int column = key.childIndex().key().part(i).column();
      row[column] =
          newParent == null || action == ReferentialAction.SET_NULL
              ? null
              : parentKey.value(newParent, i);
      if (!fits(row[column], key.child().columns().get(column)))
        throw WriteErrors.ROW_IS_REFERENCED.error(key);
    }
    if (generator != null) generator.generate(key.child(), row);
    Duplicate duplicate = writer.update(child, row);
    if (duplicate != null) {
      String parentRecord =
          KeyFormats.forError(parentKey, requireNonNull(newParent), key.columnCount());
      throw WriteErrors.CASCADE_DUPLICATE.error(
          key.definition().parentTable(),
          parentRecord,
          key.child().name(),
          duplicate.index().indexName());
    }
  }

  /** InnoDB refuses to cascade an update into a table that the same chain is already updating. */
  private static boolean isBeingUpdated(Table table, Cascade chain) {
    for (Cascade step = chain; step != null; step = step.cause()) {
      if (step.parentUpdated() && step.key().parent() == table) return true;
    }
    return false;
  }

  private static boolean fits(@Nullable Object value, ColumnDef column) {
    if (value instanceof String text)
      return text.codePointCount(0, text.length()) <= column.type().length();
    if (value instanceof byte[] bytes) return bytes.length <= column.type().length();
    return value != null || column.nullable();
  }

  private static SearchKey keyFor(
      Index target, Index source, @Nullable Object[] row, ForeignKey key) {
    int width = 0;
    for (int i = 0; i < key.columnCount(); i++)
      width = Math.max(width, target.key().part(i).column() + 1);
    @Nullable Object[] values = new Object[width];
    for (int i = 0; i < key.columnCount(); i++)
      values[target.key().part(i).column()] = source.key().value(row, i);
    return SearchKey.of(target.key(), values, key.columnCount(), false);
  }

  /** Gives each live record with the key to the action. Returns false if that ended the search. */
  private boolean search(
      Table table, Index index, SearchKey key, Function<IndexRecord, Next> action) {
    TableLocks.take(context, table, LockMode.IS);
    Transaction transaction = context.transaction();
    Position<IndexRecord> position = new Position<>(index.tree());
    SearchKey from = key;
    while (true) {
      context.actor().scheduler().beforeLockRequest(context.actor());
      IndexRecord record;
      boolean marked;
      LockResult result;
      try {
        position.seekShared(from);
        context.lockManager().observer().reached(index.store(), index.store().lockableAt(position));
        record = position.record();
        if (record == null || index.key().compare(key.row(), record.row(), key.parts()) != 0) {
          if (transaction.locksGaps())
            lock(
                index,
                index.store().lockableAt(position),
                record == null ? LockKind.NEXT_KEY : LockKind.GAP);
          return true;
        }
        marked = record.isMarked();
        result =
            lock(
                index,
                record,
                marked && transaction.locksGaps() ? LockKind.NEXT_KEY : LockKind.RECORD);
      } finally {
        position.release();
      }
      if (result == LockResult.QUEUED) {
        context.lockManager().await(transaction);
        from = key;
      } else if (record.isMarked() == marked) {
        Next next = marked ? Next.CONTINUE : action.apply(record);
        if (next == Next.STOP) return false;
        from = next == Next.RESTART ? key : SearchKey.after(index.key(), record.row());
      }
    }
  }

  private LockResult lock(Index index, Lockable record, LockKind kind) {
    Transaction transaction = context.transaction();
    transaction.setCheckedConstraint(true);
    return context
        .lockManager()
        .lockRecord(
            transaction, index.store(), record, LockMode.S, kind, context.rowLockTimeoutNanos());
  }
}
