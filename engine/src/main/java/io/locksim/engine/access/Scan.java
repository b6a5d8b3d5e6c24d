package io.locksim.engine.access;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.model.Query;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.txn.Transaction;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A way to read an index. Immutable, so that a plan can keep it.
 *
 * @param traits what kind of statement this is, as far as that changes what is locked
 */
public record Scan(Table table, Index index, Set<Trait> traits) {
  /** The things about a statement that its scan depends on. */
  public enum Trait {
    /** The ranges, and the records in each, are read from the top down. */
    DESCENDING,
    /** Though descending, an equality on all the declared parts is itself read upwards. */
    POINTS_UPWARD,
    /** A SELECT's one equality, which MySQL runs as a look-up rather than as a range. */
    LOOKUP,
    /** The index holds every column that the statement reads. */
    COVERING,
    /** Conditions on the index's columns are tested before the row is fetched. */
    PUSH_DOWN,
    /** A single-table UPDATE, which at READ COMMITTED passes locked rows that would not match. */
    SEMI_CONSISTENT,
    /** At READ COMMITTED, a row that fails the conditions stays locked until the visitor says. */
    KEEPS_REJECTED
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Starts to read, for one statement. Without a lock mode it reads the transaction's snapshot. */
  public RangeReader open(
      AccessContext context,
      @Nullable LockMode mode,
      Query.Contention contention,
      RowVisitor visitor) {
    if (!table.isTransactional()) return openSnapshot(context, ReadView.NEWEST, visitor);
    Transaction transaction = context.transaction();
    ReadView opened = transaction.openView();
    if (opened != null && !index.store().isReadableIn(opened))
      throw LockErrors.DEFINITION_CHANGED.error();
    if (mode == null) return openSnapshot(context, transaction.readView(), visitor);
    if (!table.takesRowLocks()) return openSnapshot(context, ReadView.NEWEST, visitor);
    TableLocks.take(context, table, mode.intention());
    return new LockingReader(this, context, mode, contention, visitor);
  }

  /** Opens the scan and reads the ranges, if there are any. */
  public void run(
      AccessContext context,
      List<KeyRange> ranges,
      @Nullable LockMode mode,
      Query.Contention contention,
      RowVisitor visitor) {
    if (!ranges.isEmpty()) open(context, mode, contention, visitor).read(ranges);
  }

  private RangeReader openSnapshot(AccessContext context, ReadView view, RowVisitor visitor) {
    return new SnapshotReader(
        this, view, context.actor(), context.lockManager().observer(), visitor);
  }
}
