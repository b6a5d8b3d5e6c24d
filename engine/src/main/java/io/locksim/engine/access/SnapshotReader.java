package io.locksim.engine.access;

import io.locksim.engine.btree.Position;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.lock.AccessObserver;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.txn.Version;
import io.locksim.engine.wait.Actor;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the rows that a view sees. It takes no lock, and never waits. For one thread. */
public final class SnapshotReader extends RangeReader {
  private static final int FIRST_BATCH = 8;
  private static final int LARGEST_BATCH = 128;

  private final AccessObserver observer;
  private final boolean covering;
  private final ReadView view;
  private final Actor actor;
  private final RowVisitor visitor;
  private @Nullable SearchKey probe;

  @SuppressWarnings(
      "UnusedVariable") // only there so that the reads which add to it are not optimised away
  private int touched;

  SnapshotReader(
      Scan scan, ReadView view, Actor actor, AccessObserver observer, RowVisitor visitor) {
    super(scan);
    this.observer = observer;
    this.view = view;
    this.actor = actor;
    this.visitor = visitor;
    covering = scan.has(Scan.Trait.COVERING);
  }

  /** Gives each row that a view sees, with its record, in the order of the clustered index. */
  public static void forEachRow(
      Table table, ReadView view, Actor actor, BiConsumer<@Nullable Object[], IndexRecord> action) {
    RowVisitor all =
        (row, record) -> {
          action.accept(row, record);
          return true;
        };
    new SnapshotReader(
            new Scan(table, table.clustered(), Set.of()), view, actor, new AccessObserver() {}, all)
        .readUpward(KeyRange.ALL);
  }

  @Override
  public boolean readEqual(@Nullable Object[] key, int parts) {
    if (parts < index.key().parts()) return super.readEqual(key, parts);
    observer.reading(index.store(), view == ReadView.NEWEST);
    probe = SearchKey.before(index.key(), key, probe);
    IndexRecord record = index.tree().find(probe);
    return record == null || offer(record);
  }

  @Override
  boolean readUpward(KeyRange range) {
    if (range.isEquality() && range.low().parts() == index.key().parts())
      return readEqual(range.low().row(), range.low().parts());
    observer.reading(index.store(), view == ReadView.NEWEST);

    Position<IndexRecord> position = new Position<>(index.tree());
    try {
      return readInBatches(position, range);
    } finally {
      position.release();
    }
  }

  /** Records are copied out in batches, so that no latch is held while the statement works. */
  private boolean readInBatches(Position<IndexRecord> position, KeyRange range) {
    IndexRecord[] batch = new IndexRecord[FIRST_BATCH];
    position.seekShared(range.low());
    while (true) {
      int count = position.copyUpTo(range.high(), batch);
      boolean more = count > 0 && (count == batch.length || position.isAtEndOfLeaf());
      position.release();
      // Touching the rows in one tight loop lets the processor fetch them from memory side by side.
      for (int i = 0; i < count; i++) touched += batch[i].row().length;
      for (int i = 0; i < count; i++) {
        if (!offer(batch[i])) return false;
      }
      if (!more) return true;
      position.resumeAfter(batch[count - 1]);
      if (count == batch.length && count < LARGEST_BATCH) batch = new IndexRecord[4 * count];
    }
  }

  @Override
  boolean readDownward(KeyRange range) {
    observer.reading(index.store(), view == ReadView.NEWEST);
    IndexRecord record = index.tree().lastBefore(range.high());
    while (record != null && range.low().precedes(index.key(), record.row())) {
      if (!offer(record)) return false;
      record = index.tree().lastBefore(SearchKey.before(index.key(), record.row()));
    }
    return true;
  }

  private boolean offer(IndexRecord record) {
    actor.step();
    @Nullable Object[] row = index.isClustered() ? record.rowIn(view) : rowOfEntry(record);
    return row == null || !visitor.matches(row) || visitor.accept(row, record.clustered());
  }

  /** An entry counts only if the version of its row that the view sees has the entry's key. */
  private @Nullable Object @Nullable [] rowOfEntry(IndexRecord entry) {
    Version newest = entry.newest();
    if (newest == null || view.sees(newest.writer())) {
      @Nullable Object[] entryRow = entry.rowIn(view);
      if (entryRow == null || covering) return entryRow;
    }
    @Nullable Object[] row = entry.clustered().rowIn(view);
    @Nullable Object[] key = entry.row();
    return row == null || row == key || index.key().compare(row, key, index.declaredParts()) == 0
        ? row
        : null;
  }
}
