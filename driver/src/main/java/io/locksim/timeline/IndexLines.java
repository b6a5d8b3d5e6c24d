package io.locksim.timeline;

import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.Version;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** Lays an index out as a line of slots that fits a page, however many records it has. */
final class IndexLines {
  /** A line up to this long is not folded. */
  private static final int SHORT = 10;

  /** How many changes in the pattern of locks are shown at each end of a long line. */
  private static final int EDGES = 4;

  private IndexLines() {}

  static Scene.Line of(
      Index index, Map<Lockable, List<Scene.Mark>> locks, LongFunction<String> names) {
    List<IndexRecord> records = recordsOf(index);
    List<List<Scene.Mark>> marks =
        records.stream()
            .map(record -> marksOf(record, locks.getOrDefault(record, List.of()), names))
            .toList();
    BitSet shown = shown(records, marks);
    List<Scene.Slot> slots = new ArrayList<>();
    for (int from = 0; from < records.size(); ) {
      int to = shown.get(from) ? from + 1 : shown.nextSetBit(from);
      int count = to - from;
      Map<Scene.Mark, Integer> counts = new LinkedHashMap<>();
      marks
          .subList(from, to)
          .forEach(some -> some.forEach(mark -> counts.merge(mark, 1, Integer::sum)));
      slots.add(
          new Scene.Slot(
              count == 1 ? index.keyText(records.get(from).row()) : null,
              count,
              (int) records.subList(from, to).stream().filter(IndexRecord::isMarked).count(),
              counts.entrySet().stream()
                  .map(
                      entry ->
                          new Scene.Mark(
                              entry.getKey().owner(),
                              entry.getKey().mode(),
                              entry.getKey().kind(),
                              entry.getKey().waiting(),
                              entry.getValue() < count))
                  .toList()));
      from = to;
    }
    slots.add(new Scene.Slot(null, 0, 0, locks.getOrDefault(index.store().supremum(), List.of())));
    return new Scene.Line(index.tableName() + "." + index.indexName(), slots);
  }

  static List<IndexRecord> recordsOf(Index index) {
    List<IndexRecord> records = new ArrayList<>();
    for (IndexRecord record = index.tree().firstAfter(SearchKey.START);
        record != null;
        record = index.tree().firstAfter(SearchKey.after(index.key(), record.row())))
      records.add(record);
    return records;
  }

  /** Both ends, both sides of the first and last few changes, and wherever somebody waits. */
  private static BitSet shown(List<IndexRecord> records, List<List<Scene.Mark>> marks) {
    BitSet shown = new BitSet();
    int size = records.size();
    if (size <= SHORT) {
      shown.set(0, size);
      return shown;
    }
    shown.set(0);
    shown.set(size - 1);
    List<Integer> changes = new ArrayList<>();
    for (int i = 1; i < size; i++) {
      if (!marks.get(i).equals(marks.get(i - 1))
          || records.get(i).isMarked() != records.get(i - 1).isMarked()) changes.add(i);
      if (marks.get(i).stream().anyMatch(Scene.Mark::waiting)) shown.set(i - 1, i + 1);
    }
    for (int i = 0; i < changes.size(); i++) {
      if (i < EDGES || i >= changes.size() - EDGES)
        shown.set(changes.get(i) - 1, changes.get(i) + 1);
    }
    return shown;
  }

  private static List<Scene.Mark> marksOf(
      IndexRecord record, List<Scene.Mark> explicit, LongFunction<String> names) {
    Version newest = record.newest();
    if (newest == null || newest.writer().isCommitted()) return explicit;
    String writer = names.apply(newest.writer().actor().id());
    if (explicit.stream()
        .anyMatch(
            mark ->
                mark.owner().equals(writer)
                    && mark.mode().equals("X")
                    && (mark.kind().equals("RECORD") || mark.kind().equals("NEXT_KEY"))))
      return explicit;
    return Stream.concat(
            explicit.stream(), Stream.of(new Scene.Mark(writer, "X", "IMPLICIT", false, false)))
        .toList();
  }
}
