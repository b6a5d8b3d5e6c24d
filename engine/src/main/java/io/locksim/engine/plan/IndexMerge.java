package io.locksim.engine.plan;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.access.KeyRange;
import io.locksim.engine.access.Scan;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table through several secondary indexes at once, and then fetches each row by its
 * clustered key. It is how MySQL serves {@code a = 1 OR b = 2}. Immutable.
 */
final class IndexMerge {
  private final TableSource source;
  private final boolean intersection;
  private final List<AccessPath> paths;

  private IndexMerge(TableSource source, boolean intersection, List<AccessPath> paths) {
    this.source = source;
    this.intersection = intersection;
    this.paths = paths;
  }

  /**
   * The merge that would serve in place of a single index, if one would. Whether MySQL intersects
   * two equalities depends on its statistics, so here that is done only when a hint asks for it.
   */
  static @Nullable IndexMerge of(TableSource source, IndexChoice.Choice single, Goal goal) {
    if (!source.table().isTransactional() || hint(source, goal, "NO_INDEX_MERGE") != null)
      return null;
    OptimizerHint hint = hint(source, goal, "INDEX_MERGE");
    if (hint != null) {
      List<String> named = hint.arguments().subList(1, hint.arguments().size());
      List<AccessPath> equalities =
          single.usable().stream()
              .filter(
                  path ->
                      !path.index().isClustered()
                          && path.singleParts() == path.index().declaredParts())
              .filter(
                  path ->
                      named.isEmpty()
                          || named.stream().anyMatch(path.index().indexName()::equalsIgnoreCase))
              .toList();
      if (equalities.size() > 1) return new IndexMerge(source, true, equalities);
    }
    if (single.path().isSelective() && hint == null) return null;
    for (KeyFilter operand : single.filter().operands()) {
      List<AccessPath> branches =
          operand instanceof KeyFilter.Any any ? branchesOf(source, any, goal) : List.of();
      if (branches.size() > 1) return new IndexMerge(source, false, branches);
    }
    return null;
  }

  boolean isIntersection() {
    return intersection;
  }

  List<AccessPath> paths() {
    return paths;
  }

  /**
   * {@code fetch} makes the step that reads the clustered index, given the ranges to read there.
   */
  Step step(int keySlot, Function<Ranges, Step> fetch) {
    Index clustered = source.table().clustered();
    Step fetchRow =
        fetch.apply(
            frame ->
                List.of(
                    KeyRange.equalTo(
                        clustered,
                        (Object[]) requireNonNull(frame.state[keySlot]),
                        clustered.key().parts())));
    List<Branch> branches = paths.stream().map(path -> new Branch(source, path)).toList();
    Comparator<@Nullable Object[]> order =
        (a, b) -> clustered.key().compare(a, b, clustered.key().parts());
    return frame -> {
      RowProducer.Sink each =
          key -> {
            frame.state[keySlot] = key;
            return fetchRow.run(frame);
          };
      return intersection
          ? intersect(branches, order, frame, each)
          : unite(branches, order, frame, each);
    };
  }

  private static boolean unite(
      List<Branch> branches,
      Comparator<@Nullable Object[]> order,
      Frame frame,
      RowProducer.Sink each) {
    SortedSet<@Nullable Object[]> keys = new TreeSet<>(order);
    for (Branch branch : branches) {
      branch.read(
          frame,
          branch.ranges.in(frame),
          entry -> {
            keys.add(entry);
            return true;
          });
    }
    return keys.stream().allMatch(each::accept);
  }

  /**
   * Each index gives its rows in clustered order, so they take turns to catch up with the furthest.
   */
  private static boolean intersect(
      List<Branch> branches,
      Comparator<@Nullable Object[]> order,
      Frame frame,
      RowProducer.Sink each) {
    @Nullable Object[][] reached = new Object[branches.size()][];
    @Nullable Object[] candidate = null;
    int agreeing = 0;
    for (int turn = 0; ; turn = (turn + 1) % branches.size()) {
      do {
        reached[turn] = branches.get(turn).next(frame, reached[turn]);
        if (reached[turn] == null) return true;
      } while (candidate != null && order.compare(reached[turn], candidate) < 0);
      agreeing =
          candidate != null && order.compare(reached[turn], candidate) == 0 ? agreeing + 1 : 1;
      candidate = reached[turn];
      if (agreeing == branches.size()) {
        if (!each.accept(candidate)) return false;
        candidate = null;
        turn = -1;
      }
    }
  }

  /** One path for each index that the OR's operands need; none if one of them has no index. */
  private static List<AccessPath> branchesOf(TableSource source, KeyFilter.Any any, Goal goal) {
    Map<Index, List<KeyFilter>> byIndex = new LinkedHashMap<>();
    Deque<KeyFilter> pending = new ArrayDeque<>(any.operands());
    for (KeyFilter operand = pending.poll(); operand != null; operand = pending.poll()) {
      AccessPath path =
          IndexChoice.choose(source, new KeyFilter.All(List.of(operand)), List.of(), goal).path();
      if (path.isSelective()) {
        byIndex.computeIfAbsent(path.index(), index -> new ArrayList<>()).add(operand);
      } else if (operand instanceof KeyFilter.Any nested) {
        pending.addAll(nested.operands());
      } else {
        return List.of();
      }
    }
    return source.table().indexes().stream()
        .filter(byIndex::containsKey)
        .map(
            index ->
                AccessPath.of(
                    source,
                    index,
                    new KeyFilter.All(
                        List.of(new KeyFilter.Any(requireNonNull(byIndex.get(index)))))))
        .toList();
  }

  private static @Nullable OptimizerHint hint(TableSource source, Goal goal, String name) {
    for (OptimizerHint hint : goal.hints()) {
      if (hint.name().equals(name) && hint.arguments().indexOf(source.alias()) == 0) return hint;
    }
    return null;
  }

  /** The reading of one index, for its entries alone. */
  private static final class Branch {
    private final Scan scan;
    private final Ranges ranges;
    private final ReadLock lock;
    private final Query.Contention contention;

    Branch(TableSource source, AccessPath path) {
      scan =
          new Scan(
              source.table(),
              path.index(),
              path.index().isClustered() ? Set.of() : Set.of(Scan.Trait.COVERING));
      ranges = path.ranges(source.table());
      lock = source.lock();
      contention = source.contention();
    }

    void read(Frame frame, List<KeyRange> within, RowProducer.Sink sink) {
      scan.run(
          frame.session,
          within,
          lock.modeIn(frame.session),
          contention,
          (row, record) -> sink.accept(row));
    }

    /** The entry after the given one, or the first, in this branch's ranges. */
    @Nullable Object @Nullable [] next(Frame frame, @Nullable Object @Nullable [] last) {
      List<KeyRange> rest = ranges.in(frame);
      if (last != null) {
        IndexKey key = scan.index().key();
        SearchKey reached = SearchKey.after(key, last);
        rest =
            rest.stream()
                .filter(range -> !range.isUnique() && reached.compareTo(key, range.high()) < 0)
                .map(
                    range ->
                        range.low().compareTo(key, reached) < 0
                            ? new KeyRange(reached, range.high(), range.isEquality(), false)
                            : range)
                .toList();
      }
      List<@Nullable Object[]> found = new ArrayList<>(1);
      read(frame, rest, entry -> !found.add(entry));
      return found.isEmpty() ? null : found.get(0);
    }
  }
}
