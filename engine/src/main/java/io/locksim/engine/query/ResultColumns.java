package io.locksim.engine.query;

import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.Source;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Describes the columns of a planned SELECT. Their {@link ResultTypes types} show whether MySQL's
 * plan has a temporary table, which is told here from the query and from locksim's own join order.
 * Immutable.
 */
final class ResultColumns {
  private final BoundSelect select;
  private final Query.Select syntax;
  private final SelectScope scope;

  /** The sources in join order, without those that MySQL reads once and takes for constants. */
  private final List<Source> varying = new ArrayList<>(2);

  private final boolean tableBeforeGroups;
  private final boolean tableAtTheEnd;

  /** {@code sortKeys} are those of an ORDER BY that needs a sort. */
  ResultColumns(
      BoundSelect select,
      JoinPlan join,
      boolean groupsInTable,
      List<BoundSelect.Ordering> sortKeys) {
    this.select = select;
    syntax = select.syntax;
    scope = select.scope;
    for (JoinPlan.Reading reading : join.readings()) {
      if (!varying.isEmpty() || !reading.givesOneRow()) varying.add(reading.source());
    }
    tableBeforeGroups =
        !scope.groupKeys.isEmpty()
            && !join.isOrdered()
            && (needsWholeJoin(scope.groupKeys)
                || (syntax.rollup() && select.where.stream().anyMatch(Condition::isSemijoin)));
    tableAtTheEnd =
        !scope.isOneGroup()
            && (scope.hasWindows()
                || (!varying.isEmpty()
                    && (groupsInTable || removesDuplicates() || sortsInTable(sortKeys))));
  }

  boolean passThroughTable() {
    return tableAtTheEnd;
  }

  List<ResultColumn> describe(Purpose purpose) {
    return describe(purpose, true);
  }

  /**
   * Null unless a result with LIMIT 0, or with a false constant in WHERE, would have other types.
   */
  QueryPlan.@Nullable Shortcut shortcut(List<ResultColumn> usual) {
    List<ResultColumn> columns =
        tableAtTheEnd || tableBeforeGroups ? describe(Purpose.RESULT, false) : usual;
    if (columns.equals(usual)) return null;
    List<Evaluator> constants = new ArrayList<>();
    for (Condition condition : select.where) {
      if (condition.footprint().isConstant() && !condition.footprint().hasSubquery())
        constants.add(condition.test());
    }
    Query.Limit limit = syntax.options().calcFoundRows() ? null : syntax.limit();
    ToLongFunction<Frame> count =
        limit == null ? frame -> 1 : Limits.amount(limit.count(), select.block.binder());
    ToLongFunction<Frame> offset =
        limit == null || limit.offset() == null
            ? frame -> 0
            : Limits.amount(limit.offset(), select.block.binder());
    return new QueryPlan.Shortcut(
        frame ->
            (count.applyAsLong(frame) == 0 && offset.applyAsLong(frame) == 0)
                || !constants.stream().allMatch(test -> test.isTrue(frame)),
        columns);
  }

  private List<ResultColumn> describe(Purpose purpose, boolean runs) {
    List<ResultColumn> columns = new ArrayList<>(select.outputs().size());
    for (Output output : select.outputs()) {
      Field field = syntax.rollup() ? null : output.field;
      boolean nullable =
          output.value().nullable() || (scope.isOneGroup() && !output.looseFields.isEmpty());
      SqlType type =
          purpose == Purpose.RESULT
              ? reportedType(output, field, runs)
              : innerType(output, field, purpose);
      columns.add(
          new ResultColumn(output.label, type, nullable, field == null ? null : field.base()));
    }
    return columns;
  }

  private SqlType reportedType(Output output, @Nullable Field field, boolean runs) {
    SqlType type = output.value().type();
    if (field != null && field.relation.catalogView != null)
      return runs && tableAtTheEnd ? ResultTypes.stored(output, select) : type;
    if (field != null && field.isStored()) return ResultTypes.reported(type);
    // ROLLUP computes its keys anew from the first table, but a plain column is widened there.
    boolean storedEarly =
        tableBeforeGroups && !output.hasAggregate && (!syntax.rollup() || output.field != null);
    if (runs && (tableAtTheEnd || storedEarly) && isKeptInTable(output))
      return ResultTypes.reported(ResultTypes.stored(output, select));
    return field == null ? ResultTypes.computed(type) : type;
  }

  private SqlType innerType(Output output, @Nullable Field field, Purpose purpose) {
    Evaluator value = output.value();
    if (purpose == Purpose.TABLE || purpose == Purpose.DEFINITION) {
      if (value.type().isString()) return ResultTypes.storedValue(output, select).type();
      return purpose == Purpose.TABLE
          ? ResultTypes.stored(output, select)
          : ResultTypes.defined(output, select);
    }
    if (field != null) return value.type();
    return (purpose == Purpose.VALUE || purpose == Purpose.ROWS) && syntax.from() != null
        ? ResultTypes.passedOn(value)
        : ResultTypes.computed(value.type());
  }

  /** Constants are not, nor what is computed from aggregates after the last temporary table. */
  private boolean isKeptInTable(Output output) {
    if (output.hasAggregate)
      return output.expr instanceof Expr.Aggregate || scope.hasWindows() || removesDuplicates();
    if (output.expr instanceof Expr.IsNull test && !scope.binder().bind(test.operand()).nullable())
      return false;
    Footprint footprint = output.bound().footprint();
    return output.hasWindow
        || footprint.isVolatile()
        || varying.stream().anyMatch(source -> source.isReadBy(footprint));
  }

  private boolean removesDuplicates() {
    return syntax.options().distinct() && !select.selectsAllGroupKeys() && !selectsUniqueKey();
  }

  private boolean selectsUniqueKey() {
    if (scope.isGrouped() || varying.size() != 1 || !(varying.get(0) instanceof TableSource table))
      return false;
    BitSet selected = new BitSet();
    for (Output output : select.outputs()) {
      if (output.field != null && output.field.source == table && !output.value().nullable())
        selected.set(output.field.column);
    }
    for (IndexDef index : table.table().definition().indexes()) {
      if (index.isUnique() && index.parts().stream().allMatch(part -> selected.get(part.column())))
        return true;
    }
    return false;
  }

  private boolean sortsInTable(List<BoundSelect.Ordering> order) {
    if (order.isEmpty()) return false;
    // The views of the catalog are joins there.
    for (Relation relation : select.block.names().relations()) {
      if (relation.catalogView != null) return true;
    }
    List<Output> keys = new ArrayList<>(order.size());
    for (BoundSelect.Ordering ordering : order) {
      Footprint key = ordering.key().bound().footprint();
      if (key.isVolatile()
          || (key.hasSubquery() && select.block.isReadBy(key) && select.selects(ordering.key())))
        return true;
      keys.add(ordering.key());
    }
    return scope.isGrouped() || needsWholeJoin(keys);
  }

  /** MySQL can sort before it joins if the keys need only the first table. */
  private boolean needsWholeJoin(List<Output> keys) {
    int read = 0;
    boolean readsLater = false;
    for (int i = 0; i < varying.size(); i++) {
      if (!isReadBy(varying.get(i), keys)) continue;
      read++;
      readsLater |= i > 0;
    }

    // MySQL is as likely to index a derived table as to start with it.
    return read > 1 || (readsLater && varying.get(0) instanceof TableSource);
  }

  private static boolean isReadBy(Source source, List<Output> keys) {
    for (Output key : keys) {
      if (source.isReadBy(key.bound().footprint())) return true;
    }
    return false;
  }
}
