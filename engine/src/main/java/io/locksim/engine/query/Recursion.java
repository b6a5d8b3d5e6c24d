package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans a common table that may name itself. Its seed gives the first rows and the types of all.
 * Then the recursive blocks run again and again on the rows of the round before, until a round adds
 * none. For one thread, and one use.
 */
final class Recursion {
  private static final String NO_TAIL =
      "ORDER BY / LIMIT / SELECT DISTINCT in recursive query block of Common Table Expression";

  private final Query.CommonTable definition;
  private final Context context;
  private final Binding binding;
  private final int lastRoundSlot;

  /**
   * A column that stands for the rows of the last round, so that nothing read from them is kept.
   */
  private final int lastRoundId;

  private final List<SetOperations.Operand> seeds = new ArrayList<>();
  private @Nullable QueryPlan seed;
  private boolean inUnion;

  /** How often the block being planned has named the table. */
  private int references;

  Recursion(Query.CommonTable definition, Context context) {
    this.definition = definition;
    this.context = context;
    binding = context.binding();
    lastRoundSlot = binding.newStateSlot();
    lastRoundId = binding.newColumnIds(1);
  }

  static boolean hasUnion(Query query) {
    if (query instanceof Query.With with) return hasUnion(with.body());
    if (query instanceof Query.Ordered ordered) return hasUnion(ordered.body());
    return query instanceof Query.SetOperation operation
        && operation.operator() == Query.SetOperator.UNION;
  }

  QueryPlan plan() {
    inUnion = true;
    return plan(definition.query(), context);
  }

  /** The table as its own query names it. */
  Relation reference(String alias, Block block, boolean optional) {
    String name = definition.name();
    if (!inUnion) throw QueryErrors.RECURSION_NEEDS_UNION.error(name);
    if (seeds.isEmpty()) throw QueryErrors.RECURSION_NEEDS_SEED.error(name);
    if (++references > 1 || block.context().depth() != context.depth())
      throw QueryErrors.RECURSION_REFERENCES.error(name);
    if (optional) throw QueryErrors.RECURSION_JOIN_ORDER.error(name);
    if (seed == null) seed = SetOperations.united(seeds, binding);
    int slot = lastRoundSlot;
    RowProducer lastRound =
        (frame, sink) ->
            Sorting.giveAll(((Result.Rows) requireNonNull(frame.state[slot])).rows(), frame, sink);
    return DerivedTable.computed(
        binding,
        alias,
        new QueryPlan(
            columns(seed), seed.coercibilities(), lastRound, Footprint.ofColumn(lastRoundId)),
        definition.columns(),
        null,
        null);
  }

  private QueryPlan plan(Query query, Context where) {
    if (query instanceof Query.With with)
      return plan(with.body(), CommonTable.define(with.tables(), where));
    if (query instanceof Query.Ordered ordered) {
      QueryPlan body = plan(ordered.body(), where);
      if (seed != null && !ordered.orderBy().isEmpty())
        throw QueryErrors.NOT_IN_MYSQL.error(
            "ORDER BY over UNION in recursive Common Table Expression");
      return SetOperations.ordered(body, ordered, where, Purpose.ROWS);
    }
    List<QueryPlan> steps = new ArrayList<>();
    boolean distinct = false;
    for (SetOperations.Member member : blocksOf(query)) {
      references = 0;
      BoundSelect select =
          member.query() instanceof Query.Select simple
              ? new BoundSelect(where, simple, false)
              : null;
      QueryPlan plan =
          select != null
              ? new SelectPlanner(select).plan(Purpose.SET)
              : QueryPlanner.plan(where, member.query(), Purpose.SET);
      if (references == 0) {
        if (!steps.isEmpty()) throw QueryErrors.RECURSION_NEEDS_SEED.error(definition.name());
        seeds.add(new SetOperations.Operand(member, plan));
      } else {
        requireRepeatable(select, member);
        if (distinct && member.all())
          throw QueryErrors.NOT_IN_MYSQL.error(
              "recursive query blocks with UNION DISTINCT then UNION ALL, in recursive Common Table Expression");
        steps.add(plan);
        distinct |= !member.all();
      }
    }
    return seed == null ? SetOperations.combine(seeds, binding) : iterate(seed, steps, distinct);
  }

  private void requireRepeatable(@Nullable BoundSelect select, SetOperations.Member member) {
    if (member.operator() != Query.SetOperator.UNION
        || (member.query() instanceof Query.SetOperation inner
            && inner.operator() != Query.SetOperator.UNION))
      throw QueryErrors.RECURSION_IN_SET_OPERATION.error();
    if (member.query() instanceof Query.Ordered) throw QueryErrors.NOT_IN_MYSQL.error(NO_TAIL);
    if (select == null)
      throw SqlError.unsupported("a recursive query block within a set operation");
    if (select.syntax.from() != null
        && isForcedLater(select.syntax.from(), select.syntax.options().straightJoin(), false))
      throw QueryErrors.RECURSION_JOIN_ORDER.error(definition.name());
    if (select.scope.isGrouped() || select.scope.hasWindows())
      throw QueryErrors.RECURSION_AGGREGATES.error(definition.name());
    Query.Select syntax = select.syntax;
    if (syntax.options().distinct() || syntax.limit() != null || !syntax.orderBy().isEmpty())
      throw QueryErrors.NOT_IN_MYSQL.error(NO_TAIL);
  }

  /** Whether STRAIGHT_JOIN puts the table after another. */
  private boolean isForcedLater(From from, boolean straight, boolean later) {
    if (from instanceof From.Join join)
      return isForcedLater(join.left(), straight, later)
          || isForcedLater(
              join.right(), straight, later || straight || join.kind() == From.JoinKind.STRAIGHT);
    return later
        && from instanceof From.Named named
        && named.table().schema() == null
        && named.table().name().equals(definition.name());
  }

  /** The operands of a chain, where parentheses that change nothing are left out. */
  private static List<SetOperations.Member> blocksOf(Query query) {
    List<SetOperations.Member> blocks = new ArrayList<>();
    for (SetOperations.Member member : SetOperations.members(query)) {
      List<SetOperations.Member> inner =
          member.query() instanceof Query.SetOperation ? blocksOf(member.query()) : List.of();
      boolean opens =
          !inner.isEmpty()
              && member.operator() == Query.SetOperator.UNION
              && inner.stream()
                  .allMatch(
                      each ->
                          each.operator() == Query.SetOperator.UNION
                              && (each.all() || !member.all()));
      if (!opens) blocks.add(member);
      else
        for (SetOperations.Member each : inner)
          blocks.add(new SetOperations.Member(Query.SetOperator.UNION, member.all(), each.query()));
    }
    return blocks;
  }

  private QueryPlan iterate(QueryPlan first, List<QueryPlan> steps, boolean distinct) {
    List<ResultColumn> columns = columns(first);
    List<RowProducer> stored = new ArrayList<>();
    Footprint footprint = first.footprint();
    for (QueryPlan step : steps) {
      stored.add(storedIn(columns, step));
      footprint = footprint.union(step.footprint());
    }
    KeyTable.Shape shape = distinct ? first.keyShape() : null;
    int slot = lastRoundSlot;
    RowProducer rows =
        (frame, sink) -> {
          KeyTable seen = shape == null ? null : shape.newTable();
          long deepest = frame.session.get(SystemVariables.CTE_MAX_RECURSION_DEPTH);
          List<RowProducer> producers = List.of(first.rows());
          for (long round = 0; ; round++) {
            if (round > deepest) throw QueryErrors.RECURSION_TOO_DEEP.error(round);
            List<@Nullable Object[]> added = new ArrayList<>();
            for (RowProducer producer : producers) {
              if (!producer.produce(
                  frame,
                  row -> (seen != null && !seen.add(row)) || (added.add(row) && sink.accept(row))))
                return false;
            }
            if (added.isEmpty()) return true;
            frame.state[slot] = new Result.Rows(columns, added);
            producers = stored;
          }
        };
    return new QueryPlan(columns, first.coercibilities(), rows, footprint.below(lastRoundId));
  }

  private List<ResultColumn> columns(QueryPlan first) {
    List<String> names = DerivedTable.names(definition.columns(), first.labels());
    List<ResultColumn> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++)
      columns.add(ResultColumn.of(names.get(i), first.columns().get(i).type()));
    return columns;
  }

  /** Later rows must fit the seed's types as an INSERT's must fit a table's. */
  private RowProducer storedIn(List<ResultColumn> columns, QueryPlan step) {
    if (step.columns().size() != columns.size()) throw QueryErrors.COLUMN_COUNTS_DIFFER.error();
    int slot = binding.newRowSlot();
    List<Evaluator> values = step.readers(slot);
    for (int i = 0; i < values.size(); i++) {
      SqlType type = columns.get(i).type();
      Evaluator value = values.get(i);
      if (type.equals(value.type())) continue;
      values.set(
          i,
          new StrictConversion(
              value,
              type.kind() == TypeKind.NULL ? SqlType.of(TypeKind.BINARY) : type,
              columns.get(i).label(),
              false));
    }
    return Projection.ofRows(step.rows(), slot, values);
  }
}
