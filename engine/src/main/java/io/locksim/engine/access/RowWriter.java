package io.locksim.engine.access;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.LockResult;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.Transaction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes the rows of one table, index by index. Indexes that are done stay written while a later
 * one waits, and undoing a row that fails is the caller's job. For one thread.
 */
public final class RowWriter {
  /** Computes the generated columns of a child row that a foreign key has changed. */
  public interface Generator {
    void generate(Table child, @Nullable Object[] row);
  }

  private final AccessContext context;
  private final Catalog catalog;
  private final boolean checksForeignKeys;
  private final Table table;
  private final List<Index> indexes;
  private final Transaction transaction;
  private final IndexWriter indexWriter;
  private final LockMode checkMode;
  private final @Nullable ForeignKeyChecks foreignKeys;

  /** The mode is that of duplicate checks: X for REPLACE and ON DUPLICATE KEY UPDATE, else S. */
  public RowWriter(
      AccessContext context, Table table, LockMode checkMode, @Nullable Generator generator) {
    this(context, table, checkMode, generator, null);
  }

  RowWriter(
      AccessContext context,
      Table table,
      LockMode checkMode,
      @Nullable Generator generator,
      ForeignKeyChecks.@Nullable Cascade cascade) {
    this.context = context;
    this.table = table;
    catalog = context.catalog();
    checksForeignKeys = context.checksForeignKeys();
    this.checkMode = checkMode;
    indexes = table.indexes();
    transaction = table.isTransactional() ? context.transaction() : context.asideTransaction();
    indexWriter = new IndexWriter(context, transaction, indexes.get(0));
    Catalog.Relations relations = catalog.relationsOf(table);
    boolean related = !relations.toParents().isEmpty() || !relations.fromChildren().isEmpty();
    foreignKeys =
        related && checksForeignKeys
            ? new ForeignKeyChecks(context, relations, checkMode, generator, cascade)
            : null;
  }

  /** Whether a new writer would be just like this one, so that it can serve another statement. */
  public boolean isCurrent() {
    return context.catalog() == catalog
        && table.isTransactional()
        && context.transaction() == transaction
        && context.checksForeignKeys() == checksForeignKeys;
  }

  /** The transaction that these changes are undone with. */
  public Transaction transaction() {
    return transaction;
  }

  /** Inserts a row, which the table then owns. Returns what is in the way, if anything is. */
  public @Nullable Duplicate insert(@Nullable Object[] row) {
    TableLocks.take(context, table, LockMode.IX);
    if (table.hasRowId()) {
      context.lockManager().observer().counting(table.identity());
      row[row.length - 1] = table.identity().nextRowId();
    }
    IndexRecord record = null;
    for (int i = 0; i < indexes.size(); i++) {
      IndexWriter writer = writerToInsert(indexes.get(i), row);
      if (!writer.insert(row, record, checkMode))
        return new Duplicate(indexes.get(i), writer.result().clustered());
      if (i == 0) record = writer.result();
    }
    return null;
  }

  /**
   * Replaces the row of a record that is locked in X. Returns what is in the way, if anything is.
   */
  public @Nullable Duplicate update(IndexRecord record, @Nullable Object[] row) {
    @Nullable Object[] old = record.row();
    IndexRecord holder = record;
    for (int i = 0; i < indexes.size(); i++) {
      Index index = indexes.get(i);
      if (index.key().isIdentical(old, row, index.key().parts())) {
        if (i == 0) index.store().update(transaction, record, row);
        continue;
      }
      mark(index, record, old, row);
      IndexWriter writer = writerToInsert(index, row);
      if (!writer.insert(row, i == 0 ? null : holder, checkMode))
        return new Duplicate(index, writer.result().clustered());
      if (i == 0) holder = writer.result();
    }
    return null;
  }

  /** Deletes the row of a record that is locked in X. */
  public void delete(IndexRecord record) {
    @Nullable Object[] old = record.row();
    for (int i = 0; i < indexes.size(); i++) mark(indexes.get(i), record, old, null);
  }

  /**
   * Locks a clustered record in X, and says whether that took a wait. The caller's lock on one of
   * its entries keeps it from going.
   */
  public boolean lock(IndexRecord record) {
    if (!table.takesRowLocks()) return false;
    LockManager locks = context.lockManager();
    context.actor().scheduler().beforeLockRequest(context.actor());
    LockResult result =
        locks.lockRecord(
            transaction,
            table.clustered().store(),
            record,
            LockMode.X,
            LockKind.RECORD,
            context.rowLockTimeoutNanos());
    if (result == LockResult.QUEUED) locks.await(transaction);
    return result == LockResult.QUEUED;
  }

  private void mark(
      Index index,
      IndexRecord record,
      @Nullable Object[] old,
      @Nullable Object @Nullable [] replacement) {
    if (index.isClustered()) {
      index.store().mark(transaction, record);
    } else {
      indexWriter.on(index).markEntry(old);
    }
    if (foreignKeys != null) foreignKeys.afterMark(index, old, replacement);
  }

  private IndexWriter writerToInsert(Index index, @Nullable Object[] row) {
    if (foreignKeys != null) foreignKeys.beforeInsert(index, row);
    return indexWriter.on(index);
  }
}
