package io.locksim.engine.system;

import io.locksim.engine.btree.Position;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.txn.IndexRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table's size now, with its uncommitted changes. The bytes are an estimate, from the declared
 * types, of what InnoDB's pages would take.
 */
record TableSize(long rows, long dataBytes, long indexBytes) {
  private static final int PAGE_BYTES = 16_384;
  private static final int BYTES_PER_VALUE = 12;
  private static final int BATCH = 128;

  /** Past so many entries, an index is taken to go on as it began. */
  private static final int SAMPLE = 2000;

  static TableSize of(Table table) {
    long rows = walk(table.clustered(), Long.MAX_VALUE, row -> {});
    long indexBytes = 0;
    for (Index index : table.indexes()) {
      if (!index.isClustered()) indexBytes += inPages(rows * index.key().parts() * BYTES_PER_VALUE);
    }
    return new TableSize(rows, inPages(rows * table.width() * BYTES_PER_VALUE), indexBytes);
  }

  long averageRowBytes() {
    return rows == 0 ? 0 : dataBytes / rows;
  }

  /** For each declared part of an index, how many different keys there are up to that part. */
  long[] cardinalities(Index index) {
    List<@Nullable Object[]> sample = new ArrayList<>();
    walk(index, SAMPLE, sample::add);
    long[] distinct = new long[index.declaredParts()];
    for (int part = 0; part < distinct.length && !sample.isEmpty(); part++) {
      long changes = 1;
      for (int i = 1; i < sample.size(); i++) {
        if (index.key().compare(sample.get(i - 1), sample.get(i), part + 1) != 0) changes++;
      }
      distinct[part] = changes * rows / sample.size();
    }
    return distinct;
  }

  private static long inPages(long bytes) {
    return (bytes / PAGE_BYTES + 1) * PAGE_BYTES;
  }

  /** Visits live entries in order until it has seen enough, and returns their number. */
  private static long walk(Index index, long enough, Consumer<@Nullable Object[]> action) {
    Position<IndexRecord> position = new Position<>(index.tree());
    IndexRecord[] batch = new IndexRecord[BATCH];
    long seen = 0;
    position.seekShared(SearchKey.START);
    while (true) {
      int count = position.copyUpTo(SearchKey.END, batch);
      position.release();
      if (count == 0 || seen >= enough) return seen;
      for (int i = 0; i < count; i++) {
        if (batch[i].isMarked()) continue;
        action.accept(batch[i].row());
        seen++;
      }
      position.resumeAfter(batch[count - 1]);
    }
  }
}
