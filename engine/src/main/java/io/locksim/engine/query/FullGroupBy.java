package io.locksim.engine.query;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.value.SqlMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checks of ONLY_FULL_GROUP_BY: that no result depends on which row of a group is taken. For
 * one thread.
 */
final class FullGroupBy {
  private record Place(Output output, String clause, int position) {}

  private final BoundSelect select;
  private final SelectScope scope;
  private final List<Place> windowKeys = new ArrayList<>(0);
  private @Nullable BitSet determined;

  FullGroupBy(BoundSelect select) {
    this.select = select;
    scope = select.scope;
  }

  void addWindowKey(Output key, String window, int position) {
    windowKeys.add(
        new Place(key, "PARTITION BY or ORDER BY clause of window '" + window + "'", position));
  }

  /** With ROLLUP, the select list is checked before its keys are replaced. */
  void list() {
    for (int i = 0; i < select.outputs().size(); i++)
      check(new Place(select.outputs().get(i), "SELECT list", i + 1));
  }

  void rest() {
    if (scope.isGrouped()) {
      if (!select.syntax.rollup()) list();
      // One row needs no order.
      for (int i = 0; i < select.orderBy.size() && !scope.groupKeys.isEmpty(); i++) {
        Output key = select.orderBy.get(i).key();
        if (!select.outputs().contains(key)) check(new Place(key, "ORDER BY clause", i + 1));
      }
      for (Place key : windowKeys) check(key);
    }

    if (select.syntax.options().distinct() && !scope.isOneGroup() && isEnabled()) checkDistinct();
  }

  private boolean isEnabled() {
    return select.block.binding().session().sqlModes().has(SqlMode.ONLY_FULL_GROUP_BY);
  }

  private void check(Place place) {
    Output output = place.output();
    if (!isEnabled() || scope.keyPosition(output.expr, output.field) >= 0) return;
    for (Field field : output.looseFields) {
      if (scope.keyPosition(null, field) >= 0) continue;
      if (determined == null) determined = Dependencies.determinedByGroup(select);
      if (!determined.get(field.id))
        throw (scope.groupKeys.isEmpty() ? QueryErrors.NOT_AGGREGATED : QueryErrors.NOT_IN_GROUP_BY)
            .error(place.position(), place.clause(), field.fullName());
    }
  }

  private void checkDistinct() {
    if (select.selectsAllGroupKeys()) return;
    for (int i = 0; i < select.orderBy.size(); i++) {
      Output key = select.orderBy.get(i).key();
      if (select.selects(key)) continue;
      if (key.hasAggregate) throw QueryErrors.ORDER_AGGREGATE_NOT_SELECTED.error(i + 1);
      for (Field field : key.looseFields) {
        if (select.outputs().stream().noneMatch(output -> output.isSameAs(null, field)))
          throw QueryErrors.ORDER_NOT_SELECTED.error(i + 1, field.fullName());
      }
    }
  }
}
