package io.locksim.timeline;

import io.locksim.engine.btree.KeyOrder;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.lock.LockDescription;
import io.locksim.engine.lock.LockEntry;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.LockSpace;
import io.locksim.engine.lock.Origin;
import io.locksim.engine.mdl.MetadataLockEntry;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Puts locks into words, and folds many like ones into one line. */
final class LockWords {
  private static final int MOST_LISTED = 4;

  private LockWords() {}

  private record Likeness(
      LockOwner owner,
      LockSpace space,
      LockMode mode,
      LockKind kind,
      boolean waiting,
      boolean atEnd,
      Origin.@Nullable Indirect origin) {}

  static List<Beat.Held> of(List<LockEntry> locks, LongFunction<String> names) {
    Map<Likeness, List<LockEntry>> groups = new LinkedHashMap<>();
    // Inserts that waited at one place each leave a lock there, and one line says it all.
    Set<List<Object>> seen = new HashSet<>();
    for (LockEntry lock : locks)
      if (seen.add(List.of(lock.owner(), lock.record(), lock.mode(), lock.kind(), lock.waiting())))
        groups
            .computeIfAbsent(
                new Likeness(
                    lock.owner(),
                    lock.space(),
                    lock.mode(),
                    lock.kind(),
                    lock.waiting(),
                    lock.record().isSupremum(),
                    lock.origin() instanceof Origin.Indirect indirect ? indirect : null),
                key -> new ArrayList<>())
            .add(lock);
    List<List<LockEntry>> ordered = new ArrayList<>(groups.values());
    // The end of an index reads best after its records.
    ordered.sort(
        Comparator.comparing((List<LockEntry> group) -> group.get(0).waiting())
            .thenComparing(group -> group.get(0).record().isSupremum()));
    List<Beat.Held> lines = new ArrayList<>();
    for (List<LockEntry> group : ordered) {
      LockEntry any = group.get(0);
      String owner = names.apply(any.owner().actor().id());
      if (any.space() instanceof RecordStore store && group.size() > 1) {
        KeyOrder order = store.tree().order();
        group.sort(
            Comparator.comparing(
                lock -> SearchKey.before(order, ((IndexRecord) lock.record()).row()),
                (left, right) -> left.compareTo(order, right)));
      }
      if (group.size() > MOST_LISTED)
        lines.add(new Beat.Held(owner, folded(group), group.size(), any.waiting(), why(any)));
      else
        for (LockEntry lock : group)
          lines.add(new Beat.Held(owner, lock.describe().toString(), 1, lock.waiting(), why(lock)));
    }
    return lines;
  }

  static String of(MetadataLockEntry lock) {
    return lock.type()
        + " metadata lock on "
        + (lock.key().name().isEmpty() ? lock.key() : lock.key().name());
  }

  static String indexOf(LockDescription lock) {
    return lock.table() + "." + lock.index();
  }

  private static String folded(List<LockEntry> group) {
    LockDescription first = group.get(0).describe();
    LockDescription last = group.get(group.size() - 1).describe();
    String start =
        first.kind() == LockKind.RECORD
            ? "[" + first.key()
            : "(" + Objects.requireNonNullElse(first.previousKey(), "-inf");
    String end =
        last.key()
            + (first.kind() == LockKind.RECORD || first.kind() == LockKind.NEXT_KEY ? "]" : ")");
    return String.format(
        Locale.ROOT,
        "%,d %s %s locks within %s, %s on %s",
        group.size(),
        first.mode(),
        first.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        start,
        end,
        indexOf(first));
  }

  private static String why(LockEntry lock) {
    if (lock.origin() instanceof Origin.Indirect origin)
      return switch (origin) {
        case WRITTEN -> "implicit since it wrote the row";
        case GAP_SPLIT -> "a new record split a locked gap";
        case RECORD_REMOVED -> "its locked record was removed";
      };
    return switch (lock.kind()) {
      case TABLE ->
          lock.mode() == LockMode.IS || lock.mode() == LockMode.IX ? "" : "covers the whole table";
      case RECORD -> "this record alone, not its gap";
      case GAP -> "a match could be inserted here";
      case NEXT_KEY ->
          lock.record().isSupremum()
              ? "keeps inserts off the index's end"
              : "scanned: the record and its gap";
      case INSERT_INTENTION ->
          lock.waiting() ? "the new key falls in this gap" : "left from the wait; stops nobody";
    };
  }
}
