package io.locksim.testing.internal.run;

import io.locksim.engine.btree.KeyOrder;
import io.locksim.engine.lock.LockSpace;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the things that turns use, so that a number means the same in every schedule of a search.
 * A record that was there at the start is known by its key. One that a task inserted is known as
 * that task's first, second and so on, since its key may hold a clock reading. For the holder of
 * the baton.
 */
final class Resources {
  /** Who waits for whom, and what the waiters weigh. */
  static final int WAITS = 0;

  static final int CLOCK = 1;

  /** The commits to all tables. */
  static final int COMMITS = 2;

  /** What purge has to do, and the snapshots that hold it back. */
  static final int PURGE = 3;

  /** The numbers that belong to a table. */
  record OfTable(int commits, int newestRows, int counter) {}

  /** The numbers that belong to an index. */
  record OfIndex(
      OfTable table, int queueOrder, int supremum, Map<@Nullable Object[], Integer> records) {}

  private final Map<String, OfTable> tables = new HashMap<>();
  private final Map<String, OfIndex> indexesByName = new HashMap<>();

  /** Saves making the name. A table that is rebuilt has new stores, and the old ones may go. */
  private final Map<LockSpace, OfIndex> indexes = new WeakHashMap<>();

  private final Map<Long, Integer> inserted = new HashMap<>();
  private int next = PURGE + 1 + Program.MOST_TASKS;

  /** The lock structures of a task's transactions. */
  static int locksOf(int task) {
    return PURGE + 1 + task;
  }

  OfTable table(LockSpace space) {
    return tables.computeIfAbsent(nameOfTable(space), name -> new OfTable(next++, next++, next++));
  }

  OfIndex index(LockSpace space) {
    OfIndex known = indexes.get(space);
    if (known != null) return known;
    KeyOrder order = ((RecordStore) space).tree().order();
    OfIndex index =
        indexesByName.computeIfAbsent(
            nameOfTable(space) + '\0' + space.indexName(),
            name ->
                new OfIndex(
                    table(space),
                    next++,
                    next++,
                    new TreeMap<>((a, b) -> order.compare(a, b, order.parts()))));
    indexes.put(space, index);
    return index;
  }

  /** A record that was there at the start, or the supremum. */
  int original(LockSpace space, Lockable record) {
    OfIndex index = index(space);
    return record instanceof IndexRecord real
        ? index.records().computeIfAbsent(real.row(), key -> next++)
        : index.supremum();
  }

  int inserted(int task, int ordinal) {
    return inserted.computeIfAbsent((long) ordinal * Program.MOST_TASKS + task, key -> next++);
  }

  private static String nameOfTable(LockSpace space) {
    return space.schemaName() + '\0' + space.tableName();
  }
}
