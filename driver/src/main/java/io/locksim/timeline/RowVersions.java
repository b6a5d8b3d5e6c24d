package io.locksim.timeline;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.txn.Transaction;
import io.locksim.engine.txn.Version;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the versions of the rows that the named connections have written, and who sees which. */
final class RowVersions {
  private static final int MOST_ROWS = 12;
  private static final int LONGEST_VALUE = 60;

  private RowVersions() {}

  static Scene.Rows of(Table table, List<Transaction> active, Map<Long, String> names) {
    List<IndexRecord> changed =
        IndexLines.recordsOf(table.clustered()).stream()
            .filter(
                record ->
                    record.newest() != null
                        && names.containsKey(requireNonNull(record.newest()).writer().actor().id()))
            .toList();
    return new Scene.Rows(
        table.name(),
        table.columns().stream().map(ColumnDef::name).toList(),
        changed.stream()
            .limit(MOST_ROWS)
            .map(record -> versionsOf(table, record, active, names))
            .toList(),
        Math.max(0, changed.size() - MOST_ROWS));
  }

  /** Newest first. Each view sees the first whose writer it sees. */
  private static List<Scene.RowVersion> versionsOf(
      Table table, IndexRecord record, List<Transaction> active, Map<Long, String> names) {
    Map<String, ReadView> looking = new TreeMap<>();
    for (Transaction transaction : active) {
      String name = names.get(transaction.actor().id());
      ReadView view = transaction.openView();
      if (name != null && view != null) looking.put(name, view);
    }
    String key = table.clustered().keyText(record.row());
    List<Scene.RowVersion> versions = new ArrayList<>();
    for (Version version = record.newest(); version != null; version = version.older()) {
      Transaction writer = version.writer();
      List<String> seenBy =
          looking.entrySet().stream()
              .filter(entry -> entry.getValue().sees(writer))
              .map(Map.Entry::getKey)
              .toList();
      seenBy.forEach(looking::remove);
      versions.add(
          new Scene.RowVersion(
              key,
              version.isMarked() ? null : valuesOf(table, version.row()),
              names.get(writer.actor().id()),
              writer.isCommitted(),
              seenBy));
      @Nullable Object @Nullable [] prior = version.priorRow();
      if (version.older() == null && (prior != null || !looking.isEmpty()))
        versions.add(
            new Scene.RowVersion(
                key,
                prior == null ? null : valuesOf(table, prior),
                null,
                true,
                List.copyOf(looking.keySet())));
    }
    return versions;
  }

  private static List<String> valuesOf(Table table, @Nullable Object[] row) {
    return IntStream.range(0, table.columns().size())
        .mapToObj(
            i ->
                Words.shortened(
                    Values.literal(row[i], table.columns().get(i).type()), LONGEST_VALUE))
        .toList();
  }
}
