package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.Goal;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.JoinPlanner;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.query.aggregate.Aggregate;
import io.locksim.engine.query.aggregate.Aggregates;
import io.locksim.engine.query.aggregate.Grouping;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.query.stage.RowSlots;
import io.locksim.engine.query.stage.SortKey;
import io.locksim.engine.query.stage.Stage;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans the join of a bound SELECT, and puts after it the stages that the query needs. For one
 * thread, and one use.
 */
final class SelectPlanner {
  /** What is left to do after the stages. There are keys only if the rows must be sorted. */
  private record Finish(
      List<SortKey> keys, Query.@Nullable Limit limit, Purpose purpose, boolean countsAll) {}

  private final BoundSelect select;
  private final Query.Select syntax;
  private final SelectScope scope;
  private final Binding binding;

  /** Whether the rows of the stages so far are in the order of the ORDER BY. */
  private boolean ordered;

  /** Whether MySQL would collect the groups in a temporary table. */
  private boolean groupsInTable;

  /** The join that has been planned last. */
  private @Nullable JoinPlan joined;

  SelectPlanner(BoundSelect select) {
    this.select = select;
    syntax = select.syntax;
    scope = select.scope;
    binding = select.block.binding();
  }

  QueryPlan plan(Purpose purpose) {
    return plan(purpose, List.of());
  }

  /** {@code carried} are further values, which follow the columns in each row. */
  QueryPlan plan(Purpose purpose, List<Evaluator> carried) {
    boolean countsAll = syntax.options().calcFoundRows();
    if (countsAll && select.block.context().depth() > 0)
      throw QueryErrors.MISPLACED_OPTION.error("SQL_CALC_FOUND_ROWS");
    Query.Limit limit = syntax.limit();
    boolean needsValues = purpose != Purpose.EXISTENCE || (limit != null && limit.offset() != null);
    boolean makesTable = purpose == Purpose.TABLE || purpose == Purpose.DEFINITION;
    List<Evaluator> values = new ArrayList<>();
    for (int i = 0; needsValues && i < select.outputs().size(); i++)
      values.add(
          makesTable
              ? ResultTypes.storedValue(select.outputs().get(i), select)
              : select.outputs().get(i).value());
    List<Coercibility> coercibilities = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      coercibilities.add(values.get(i).coercibility());
      if ((purpose == Purpose.VALUE
              || ((purpose == Purpose.STORE || purpose == Purpose.OPERAND) && !scope.hasWindows()))
          && !syntax.options().distinct()) values.set(i, values.get(i).unrounded());
    }
    values.addAll(carried);
    boolean needsOrder =
        purpose == Purpose.RESULT
            || purpose == Purpose.ROWS
            || purpose == Purpose.STORE
            || makesTable
            || (needsValues && limit != null);
    List<BoundSelect.Ordering> order = needsOrder ? order() : List.of();
    List<SortKey> keys = new ArrayList<>();
    for (BoundSelect.Ordering ordering : order)
      keys.add(
          new SortKey(
              scope.isGrouped()
                  ? ResultTypes.storedValue(ordering.key(), select)
                  : ordering.key().value(),
              ordering.descending()));

    Stage stage = stages(order, keys, limit != null && !countsAll);
    boolean sorts = !keys.isEmpty() && !ordered;
    ResultColumns result =
        new ResultColumns(select, requireNonNull(joined), groupsInTable, sorts ? order : List.of());
    List<ResultColumn> columns = needsValues ? result.describe(purpose) : List.of();
    Finish finish = new Finish(sorts ? keys : List.of(), limit, purpose, countsAll);
    RowProducer rows =
        (sorts || limit != null) && !result.passThroughTable() && computesListLast()
            ? listLast(stage, values, finish)
            : listFirst(stage, values, syntax.options().distinct() ? columns.size() : 0, finish);
    Block outer = select.block.context().outer();
    if (outer != null && !select.block.context().role().equals("DERIVED"))
      outer.adopt(select.block);
    return new QueryPlan(
        columns,
        coercibilities,
        rows,
        select.outerFootprint(),
        purpose == Purpose.RESULT ? result.shortcut(columns) : null);
  }

  /** The join alone, with more conditions. */
  JoinPlan join(List<Condition> more, List<SortKey> order, boolean limited) {
    List<Condition> where = select.where;
    if (!more.isEmpty()) {
      where = new ArrayList<>(where);
      where.addAll(more);
    }
    Goal goal =
        new Goal(
            Goal.Kind.JOIN,
            SortKey.asGoal(order),
            limited,
            syntax.options().straightJoin(),
            syntax.options().hints(),
            select.block.id(),
            select.block.context().role());
    joined = JoinPlanner.plan(binding, select.tree, where, goal);
    return joined;
  }

  /** Rows are distinct in so many of their values, unless that is 0. */
  private RowProducer listFirst(
      Stage stage, List<Evaluator> values, int distinctValues, Finish finish) {
    RowOrder order =
        finish.keys().isEmpty()
            ? null
            : new RowOrder(finish.keys(), positionsOf(finish.keys(), values));
    RowProducer rows = new Projection(stage, values);
    if (distinctValues > 0)
      rows = SetOperations.distinct(rows, KeyTable.Shape.of(values.subList(0, distinctValues)));
    return order == null && finish.limit() == null
        ? rows
        : Limits.finish(
            rows,
            order,
            finish.limit(),
            select.block.binder(),
            finish.purpose(),
            finish.countsAll());
  }

  /**
   * Without a temporary table, MySQL computes the select list only for the rows that it returns,
   * and in their order. That shows if the list has a subquery, or an effect such as {@code @n := @n
   * + 1}.
   */
  private boolean computesListLast() {
    for (int i = 0;
        !syntax.options().distinct()
            && !scope.hasWindows()
            && !scope.isGrouped()
            && scope.computedEarly.isEmpty()
            && i < select.outputs().size();
        i++) {
      Output output = select.outputs().get(i);
      if (output.field == null
          && (output.bound().footprint().isVolatile() || output.bound().footprint().hasSubquery()))
        return true;
    }
    return false;
  }

  private RowProducer listLast(Stage stage, List<Evaluator> values, Finish finish) {
    RowSlots slots = new RowSlots(select.block.sources());
    List<Evaluator> saved =
        new ArrayList<>(List.of(Evaluator.of(SqlType.NULL, false, slots::save)));
    RowProducer chosen = listFirst(stage, saved, 0, finish);
    return new Projection(
        (frame, consumer) ->
            chosen.produce(
                frame,
                row -> {
                  slots.restore((Object[][]) requireNonNull(row[0]), frame);
                  return consumer.run(frame);
                }),
        values);
  }

  /**
   * Its ORDER BY without constants. A plain query of one merged table alone has the order of that.
   */
  private List<BoundSelect.Ordering> order() {
    if (scope.isOneGroup()) return List.of();
    BoundSelect ordering = select;
    while (ordering.orderBy.isEmpty()
        && !scope.isGrouped()
        && select.having == null
        && !syntax.options().distinct()
        && ordering.block.names().relations().size() == 1) {
      Relation only = ordering.block.names().relations().get(0);
      if (only.source != null) break;
      ordering = requireNonNull(only.query);
    }
    List<BoundSelect.Ordering> order = new ArrayList<>();
    for (BoundSelect.Ordering key : ordering.orderBy) {
      if (!key.key().bound().footprint().isConstant()) order.add(key);
    }
    return order;
  }

  private Stage stages(List<BoundSelect.Ordering> order, List<SortKey> keys, boolean limited) {
    Stage stage;
    if (scope.isGrouped()) {
      stage = scope.groupKeys.isEmpty() ? oneGroup() : groups(order);
    } else if (scope.hasWindows()) {
      stage = Stage.of(join(List.of(), List.of(), false));
    } else {
      JoinPlan join = join(List.of(), keys, limited);
      ordered = join.isOrdered();

      stage = Stage.of(join);
    }
    if (!scope.computedEarly.isEmpty())
      stage =
          computingEarly(stage, scope.computedEarly.toArray(new Evaluator[0]), scope.earlySlot());
    if (select.having != null) stage = stage.filtered(Casts.toCondition(select.having.value()));
    if (!scope.hasWindows()) return stage;
    ordered = false;
    RowSlots slots = new RowSlots(select.block.sources());
    if (scope.isGrouped()) slots = slots.plus(scope.groupSlot());
    return scope
        .windows()
        .after(stage, scope.earlySlot() < 0 ? slots : slots.plus(scope.earlySlot()));
  }

  private static Stage computingEarly(Stage input, Evaluator[] values, int slot) {
    return (frame, consumer) ->
        input.run(
            frame,
            current -> {
              current.rows[slot] = Projection.evaluate(values, current);
              return consumer.run(current);
            });
  }

  private Grouping grouping(List<SortKey> keys) {
    List<Aggregate> aggregates = new ArrayList<>();
    for (SelectScope.Call call : scope.aggregates) aggregates.add(call.aggregate());
    return new Grouping(scope.groupSlot(), new RowSlots(select.block.sources()), keys, aggregates);
  }

  private Stage oneGroup() {
    List<Stage> ends = IndexEnds.plan(select, this);
    return ends.isEmpty()
        ? grouping(List.of()).whole(Stage.of(join(List.of(), List.of(), false)))
        : grouping(List.of()).separately(ends);
  }

  /** If the ORDER BY has only keys of the GROUP BY, the groups are made in that order. */
  private Stage groups(List<BoundSelect.Ordering> order) {
    List<Output> rest = new ArrayList<>(scope.groupKeys);
    List<SortKey> keys = new ArrayList<>();
    boolean givesOrder = !syntax.rollup() && !order.isEmpty();
    for (BoundSelect.Ordering ordering : order)
      givesOrder &= scope.keyPosition(ordering.key().expr, ordering.key().field) >= 0;
    for (int i = 0; givesOrder && i < order.size(); i++) {
      if (rest.removeIf(order.get(i).key()::isSameAs))
        keys.add(new SortKey(order.get(i).key().value(), order.get(i).descending()));
    }
    for (Output key : rest) keys.add(new SortKey(key.value(), false));
    // MySQL groups by an index even if it does not cover, as it sorts by one only for a LIMIT.
    JoinPlan join = join(List.of(), keys, true);
    Grouping grouping = grouping(keys);
    ordered = givesOrder;
    boolean sorts = syntax.rollup();
    for (SelectScope.Call call : scope.aggregates)
      sorts |= Aggregates.groupsBySorting(call.syntax());
    groupsInTable = !sorts && !(join.isOrdered() && join.hasIndexOn(SortKey.asGoal(keys)));
    if (join.isOrdered()) return grouping.streamed(Stage.of(join), syntax.rollup());
    if (syntax.rollup()) return grouping.streamed(grouping.sorted(Stage.of(join)), true);
    return grouping.hashed(Stage.of(join), !sorts, givesOrder);
  }

  /** Where each key is in a row, to which those that are not selected are added. */
  private static int[] positionsOf(List<SortKey> keys, List<Evaluator> values) {
    int[] positions = new int[keys.size()];
    for (int i = 0; i < positions.length; i++) {
      if (!values.contains(keys.get(i).value())) values.add(keys.get(i).value());
      positions[i] = values.indexOf(keys.get(i).value());
    }
    return positions;
  }
}
