package io.locksim.engine.txn;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.btree.BTree;
import io.locksim.engine.btree.Position;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.LockSpace;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.wait.Actor;
import org.jspecify.annotations.Nullable;

/**
 * The records of one index, with their versions and locks. It outlives changes of the table's
 * definition that leave the index's contents alone. Thread-safe through the tree's latches.
 */
public final class RecordStore extends LockSpace {
  /** What the store is called now, and how its keys read. */
  public interface Naming {
    String schemaName();

    String tableName();

    String indexName();

    boolean takesRowLocks();

    String lockData(@Nullable Object[] row);

    String keyText(@Nullable Object[] row);
  }

  private static final class Supremum extends Lockable {
    @Override
    protected @Nullable LockOwner writer() {
      return null;
    }

    @Override
    public boolean isSupremum() {
      return true;
    }
  }

  private final BTree<IndexRecord> tree;
  private final LockManager locks;
  private final boolean clustered;
  private final Lockable supremum = new Supremum();
  private volatile @Nullable Naming naming;
  private volatile long firstReadableAt;

  public RecordStore(BTree<IndexRecord> tree, LockManager locks, boolean clustered) {
    this.tree = tree;
    this.locks = locks;
    this.clustered = clustered;
  }

  public BTree<IndexRecord> tree() {
    return tree;
  }

  public boolean isClustered() {
    return clustered;
  }

  public Lockable supremum() {
    return supremum;
  }

  /** The record at a position, or the supremum at the end. */
  public Lockable lockableAt(Position<IndexRecord> position) {
    IndexRecord record = position.record();
    return record == null ? supremum : record;
  }

  /** Called when a definition that uses this store is published, as of the given commit number. */
  public void publish(Naming newNaming, long commitNumber) {
    if (naming == null) firstReadableAt = commitNumber;
    naming = newNaming;
  }

  public boolean isPublished() {
    return naming != null;
  }

  /**
   * Whether the store is older than the view. A newer one lacks the versions that the view needs.
   */
  public boolean isReadableIn(ReadView view) {
    return firstReadableAt <= view.commitNumber();
  }

  /**
   * Adds a record that every view sees, with no lock or undo, to a store that no transaction uses
   * yet. {@code parent} is the row's clustered record, or null if this is the clustered index.
   */
  public IndexRecord load(@Nullable Object[] row, @Nullable IndexRecord parent) {
    IndexRecord record = newRecord(row, parent);
    SearchKey key = SearchKey.before(tree.order(), row);
    Position<IndexRecord> position = new Position<>(tree);
    do {
      position.seekExclusive(key);
    } while (!position.ensureRoom());
    position.insert(record);
    position.release();
    return record;
  }

  /** The reverse of {@link #load}: removes the record with this row's key, which must be there. */
  public void unload(@Nullable Object[] row) {
    Position<IndexRecord> position = new Position<>(tree);
    position.seekExclusive(SearchKey.before(tree.order(), row));
    position.removeSought();
  }

  /** Inserts at an exclusive position that has room, once the gap has been found free. */
  public IndexRecord insert(
      Transaction writer,
      Position<IndexRecord> position,
      @Nullable Object[] row,
      @Nullable IndexRecord parent) {
    IndexRecord record = newRecord(row, parent);

    write(writer, record, row, false, true);
    position.insert(record);

    return record;
  }

  /** Gives a marked record a new life, under its leaf's X latch. */
  public void revive(
      Transaction writer,
      IndexRecord record,
      @Nullable Object[] row,
      @Nullable IndexRecord parent) {
    assert record.isMarked();
    if (record instanceof SecondaryRecord entry) entry.clustered = requireNonNull(parent);
    write(writer, record, row, false, false);
  }

  /** Gives a live record a new row with the same key. The writer has it locked. */
  public void update(Transaction writer, IndexRecord record, @Nullable Object[] row) {
    write(writer, record, row, false, false);
  }

  /** Marks a live record as deleted. The writer has it locked. */
  public void mark(Transaction writer, IndexRecord record) {
    write(writer, record, record.row(), true, false);
  }

  /**
   * Takes back a version. If the transaction goes on, a record that it had inserted leaves a lock
   * behind, as in InnoDB: undoing the insert of 25 leaves an X gap lock on 30.
   */
  void undo(Version version, boolean transactionGoesOn) {
    IndexRecord record = version.record;
    Transaction writer = version.writer;
    locks.observer().undoing(this, record);
    boolean wasInsert = version.priorRow == null;
    boolean leavesLock =
        transactionGoesOn && writer.locksGaps() && locks.compat() != Compat.MYSQL_5_7;
    if (wasInsert && leavesLock && requireNonNull(naming).takesRowLocks())
      locks.makeExplicit(this, record);
    Version older = version.older;
    if (wasInsert && older == null) {
      remove(version, writer.actor());
    } else {
      record.pop(version);
      // Purge has passed over the older version because this one hid it.
      if (older != null && older.purged) purge(older, writer.actor());
    }
  }

  /** Drops what lies behind a version that every view sees. */
  void purge(Version version, Actor actor) {
    version.older = null;
    version.priorRow = null;
    version.purged = true;
    if (version.record.newest() != version) return;
    if (version.marked) {
      remove(version, actor);
    } else {
      version.record.settle(version);
    }
  }

  /** Removes a record, unless it has been revived or removed since this version was its newest. */
  private void remove(Version version, Actor actor) {
    IndexRecord record = version.record;
    Position<IndexRecord> position = new Position<>(tree);
    try {
      position.seekExclusive(SearchKey.before(tree.order(), record.row()));
      if (position.record() != record || record.newest() != version) return;
      position.advance();
      locks.joinGaps(this, record, lockableAt(position), actor);
      // A reader that has already picked the record up must find it deleted, even if the writer
      // commits.
      if (!version.marked)
        record.push(new Version(this, record, version.writer, version.row, true), true);
      position.removeSought();
    } finally {
      position.release();
    }
  }

  private void write(
      Transaction writer,
      IndexRecord record,
      @Nullable Object[] row,
      boolean marked,
      boolean fresh) {
    locks.observer().writing(writer, this, record, fresh);
    Version version = new Version(this, record, writer, row, marked);
    record.push(version, fresh);
    writer.logUndo(version);
  }

  /** A record that every view sees. {@code parent} is as for {@link #load}. */
  public static IndexRecord newRecord(@Nullable Object[] row, @Nullable IndexRecord parent) {
    return parent == null ? new IndexRecord(row) : new SecondaryRecord(row, parent);
  }

  @Override
  public String schemaName() {
    return requireNonNull(naming).schemaName();
  }

  @Override
  public String tableName() {
    return requireNonNull(naming).tableName();
  }

  @Override
  public String indexName() {
    return requireNonNull(naming).indexName();
  }

  @Override
  public String lockData(Lockable record) {
    return record instanceof IndexRecord real
        ? requireNonNull(naming).lockData(real.row())
        : "supremum pseudo-record";
  }

  @Override
  public @Nullable String keyText(Lockable record) {
    return record instanceof IndexRecord real ? requireNonNull(naming).keyText(real.row()) : null;
  }

  @Override
  public @Nullable Lockable predecessor(Lockable record) {
    return tree.lastBefore(
        record instanceof IndexRecord real
            ? SearchKey.before(tree.order(), real.row())
            : SearchKey.END);
  }
}
