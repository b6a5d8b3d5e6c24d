package io.locksim.engine.plan;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.model.From;
import java.util.ArrayList;
import java.util.List;

/** Picks the index for one table. */
final class IndexChoice {
  /**
   * What was picked.
   *
   * @param direction as {@link AccessPath#direction} gives it for the wanted order
   * @param usable every index that the conditions confine
   */
  record Choice(AccessPath path, int direction, List<AccessPath> usable, KeyFilter.All filter) {}

  private IndexChoice() {}

  /** The order is empty unless this table is read first, and is on its columns alone. */
  static Choice choose(
      TableSource source, KeyFilter.All filter, List<Goal.Ordering> order, Goal goal) {
    IndexHints hints = new IndexHints(source, goal.hints());
    List<AccessPath> usable = new ArrayList<>();
    AccessPath best = null;
    for (Index index : source.table().indexes()) {
      if (!hints.allows(index, From.HintScope.JOIN)) continue;
      AccessPath path = AccessPath.of(source, index, filter);
      if (path.parts() == 0) continue;
      usable.add(path);
      boolean worthwhile =
          path.isSelective() || path.covering() || index.isClustered() || hints.isForced();
      if (worthwhile && (best == null || isBetter(path, best, order))) best = path;
    }
    if (best == null) best = wholeIndex(source, hints, order, goal);
    int direction =
        order.isEmpty() || !hints.allowsOrderBy(best.index()) ? 0 : best.direction(order);
    return new Choice(best, direction, usable, filter);
  }

  /** On a tie the earlier index stays, and the clustered one is first. */
  private static boolean isBetter(AccessPath path, AccessPath best, List<Goal.Ordering> order) {
    if (path.rows() != best.rows()) return path.rows() < best.rows();
    if (path.isConstant() != best.isConstant()) return path.isConstant();
    boolean sorted = path.direction(order) != 0;
    if (sorted != (best.direction(order) != 0)) return sorted;
    return path.covering() && !best.covering() && !best.index().isClustered();
  }

  /**
   * With nothing to search for: an index that saves a sort, else the smallest that has all the
   * columns.
   */
  private static AccessPath wholeIndex(
      TableSource source, IndexHints hints, List<Goal.Ordering> order, Goal goal) {
    KeyFilter.All nothing = new KeyFilter.All(List.of());
    Table table = source.table();
    AccessPath smallest = AccessPath.of(source, table.clustered(), nothing);
    for (Index index : table.indexes()) {
      AccessPath path = AccessPath.of(source, index, nothing);
      boolean covering = path.covering() && goal.kind() == Goal.Kind.JOIN && !source.isTarget();
      boolean cheap = index.isClustered() || covering || goal.limited() || hints.isForced();
      if (!order.isEmpty()
          && cheap
          && hints.allows(index, From.HintScope.ORDER_BY)
          && path.direction(order) != 0) return path;
      boolean smaller =
          smallest.index().isClustered()
              || KeyLengths.of(table, index, index.declaredParts())
                  < KeyLengths.of(table, smallest.index(), smallest.index().declaredParts());
      if (covering
          && smaller
          && table.isTransactional()
          && hints.allows(index, From.HintScope.JOIN)) smallest = path;
    }
    return smallest;
  }
}
