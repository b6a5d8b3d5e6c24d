package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Expressions;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Collations;
import io.locksim.engine.expr.CommonType;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Rounded;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.ComputedSource;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.plan.Source;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.query.stage.SortKey;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** UNION, INTERSECT, EXCEPT and VALUES, and the ORDER BY and LIMIT of their results. */
final class SetOperations {
  /** A query in a chain, and how it is combined with all those before it. */
  record Member(Query.SetOperator operator, boolean all, Query query) {}

  record Operand(Member member, QueryPlan plan) {}

  private SetOperations() {}

  /** A chain is kept flat, since its columns get one type and since it may be thousands long. */
  static List<Member> members(Query query) {
    List<Member> members = new ArrayList<>();
    Query rest = query;
    while (rest instanceof Query.SetOperation operation) {
      members.add(new Member(operation.operator(), operation.all(), operation.right()));
      rest = operation.left();
    }
    members.add(new Member(Query.SetOperator.UNION, true, rest));
    Collections.reverse(members);
    return members;
  }

  static QueryPlan plan(Query query, Context context) {
    List<Operand> operands = new ArrayList<>();
    for (Member member : members(query)) {
      boolean keepsRole = operands.isEmpty() || context.role().equals("DERIVED");
      operands.add(
          new Operand(
              member,
              QueryPlanner.plan(
                  keepsRole ? context : context.as(member.operator().name()),
                  member.query(),
                  Purpose.OPERAND)));
    }
    return combine(operands, context.binding());
  }

  static QueryPlan combine(List<Operand> operands, Binding binding) {
    return operands.size() == 1 ? operands.get(0).plan() : united(operands, binding);
  }

  /** Even a single operand gets the types of a union, in which an ENUM is text. */
  static QueryPlan united(List<Operand> operands, Binding binding) {
    QueryPlan first = operands.get(0).plan();
    int slot = binding.newRowSlot();
    List<List<Evaluator>> values = new ArrayList<>();
    List<Query.SetOperator> operators = new ArrayList<>();
    Footprint footprint = Footprint.NONE;
    int lastDistinct = -1;
    for (Operand operand : operands) {
      if (operand.plan().columns().size() != first.columns().size())
        throw QueryErrors.COLUMN_COUNTS_DIFFER.error();
      List<Evaluator> readers = operand.plan().readers(slot);
      readers.replaceAll(
          value -> value.type().carrier() == Carrier.DECIMAL ? Rounded.of(value) : value);
      values.add(readers);
      operators.add(operand.member().operator());
      footprint = footprint.union(operand.plan().footprint());
    }
    QueryPlan result = unify(first.labels(), values, operators);
    KeyTable.Shape shape = result.keyShape();
    List<RowProducer> united = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Member member = operands.get(i).member();
      RowProducer rows = Projection.ofRows(operands.get(i).plan().rows(), slot, values.get(i));
      if (member.operator() != Query.SetOperator.UNION) {
        rows = matched(union(united, lastDistinct, shape), rows, member, shape);
        united.clear();
        lastDistinct = -1;
      } else if (!member.all()) lastDistinct = united.size();
      united.add(rows);
    }
    return result.with(union(united, lastDistinct, shape), footprint);
  }

  static QueryPlan values(Query.Rows query, Context context, Purpose purpose) {
    Binding binding = context.binding();
    Footprint enclosing = binding.beginFootprint();
    Block block = new Block(context);
    List<List<Evaluator>> values = new ArrayList<>();
    for (List<Expr> row : query.rows()) {
      if (row.isEmpty()) throw QueryErrors.EMPTY_ROW.error();
      if (row.size() != query.rows().get(0).size())
        throw WriteErrors.VALUE_COUNT.error(values.size() + 1);
      values.add(block.binder().bind(row));
    }
    List<String> labels = new ArrayList<>();
    while (labels.size() < values.get(0).size()) labels.add("column_" + labels.size());
    List<List<Evaluator>> written = values.stream().<List<Evaluator>>map(ArrayList::new).toList();
    QueryPlan result =
        unify(labels, values, Collections.nCopies(values.size(), Query.SetOperator.UNION));
    // Rows that go straight to the client pass through no column, which would give them one scale.
    for (int i = 0; purpose == Purpose.RESULT && i < labels.size(); i++) {
      if (result.columns().get(i).type().carrier() != Carrier.DECIMAL) continue;
      for (int row = 0; row < values.size(); row++)
        values.get(row).set(i, Casts.toDecimal(written.get(row).get(i)));
    }
    RowProducer rows =
        (frame, sink) -> {
          for (List<Evaluator> row : values) {
            if (!sink.accept(Projection.evaluate(row.toArray(new Evaluator[0]), frame)))
              return false;
          }
          return true;
        };
    return result.with(rows, binding.endFootprint(enclosing).below(block.firstColumnId()));
  }

  /** The keys can name only the columns of the result. */
  static QueryPlan ordered(QueryPlan body, Query.Ordered query, Context context, Purpose purpose) {
    Binding binding = context.binding();
    Footprint enclosing = binding.beginFootprint();
    Block block = new Block(context);
    Source source = new ComputedSource(binding, "", body.columns(), body.rows(), body.footprint());
    block.add(Relation.computed(source, body, null, null));
    block.enter("order clause");
    List<Evaluator> values = body.readers(source.slot());
    List<SortKey> keys = new ArrayList<>();
    for (Query.SortKey key : query.orderBy()) {
      requireResultOnly(key.expr(), keys.size() + 1, body, block);
      Long position = BoundSelect.ordinal(key.expr(), binding);
      if (position != null && (position < 1 || position > values.size()))
        throw QueryErrors.UNKNOWN_COLUMN.error(position, "order clause");
      keys.add(
          new SortKey(
              position == null
                  ? block.binder().bind(key.expr())
                  : values.get(position.intValue() - 1),
              key.descending()));
    }
    values.addAll(SortKey.values(keys));
    RowProducer rows =
        keys.isEmpty() ? body.rows() : Projection.ofRows(body.rows(), source.slot(), values);
    rows =
        Limits.finish(
            rows,
            keys.isEmpty() ? null : new RowOrder(keys, body.columns().size()),
            query.limit(),
            block.binder(),
            purpose,
            QueryPlanner.countsAllRows(query));
    return body.with(
        rows, binding.endFootprint(enclosing).below(block.firstColumnId()).union(body.footprint()));
  }

  static RowProducer distinct(RowProducer input, KeyTable.Shape shape) {
    return union(List.of(input), 0, shape);
  }

  private static void requireResultOnly(Expr key, int position, QueryPlan body, Block block) {
    if (key instanceof Expr.Aggregate || key instanceof Expr.Over) {
      block.binder().bind(Expressions.operands(key)); // An unknown column is reported first.
      throw QueryErrors.AGGREGATE_ORDERS_SET_OPERATION.error(position);
    }
    if (key instanceof Expr.Column name) {
      if (name.table() != null && block.context().outer() == null)
        throw QueryErrors.TABLE_IN_GLOBAL_ORDER.error(name.table());
      if (name.table() == null
          && body.labels().stream().filter(name.name()::equalsIgnoreCase).count() > 1)
        throw QueryErrors.AMBIGUOUS_COLUMN.error(name, "order clause");
    }
    for (Expr operand : Expressions.operands(key))
      requireResultOnly(operand, position, body, block);
  }

  /**
   * Converts the values of each column to the type that they have in common, and gives a plan that
   * has those columns and no rows yet.
   */
  private static QueryPlan unify(
      List<String> labels, List<List<Evaluator>> rows, List<Query.SetOperator> operators) {
    List<Coercibility> coercibilities = new ArrayList<>();
    List<ResultColumn> columns = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      List<Evaluator> values = new ArrayList<>();
      boolean nullable = false;
      for (List<Evaluator> row : rows) {
        nullable =
            switch (operators.get(values.size())) {
              case UNION -> nullable || row.get(i).nullable();
              case INTERSECT -> nullable && row.get(i).nullable();
              case EXCEPT -> nullable;
            };
        values.add(row.get(i));
      }
      SqlType type = CommonType.of(values, "UNION");
      coercibilities.add(Collations.derive(type.collation(), values));
      for (List<Evaluator> row : rows)
        row.set(i, CommonType.widen(type.isString() ? row.get(i).unrounded() : row.get(i), type));
      columns.add(new ResultColumn(labels.get(i), ResultTypes.computed(type), nullable, null));
    }
    return new QueryPlan(columns, coercibilities, (frame, sink) -> true, Footprint.NONE);
  }

  /** A UNION DISTINCT removes the duplicates of all before it, and of none after it. */
  private static RowProducer union(
      List<RowProducer> inputs, int lastDistinct, KeyTable.Shape shape) {
    List<RowProducer> all = List.copyOf(inputs);
    return (frame, sink) -> {
      KeyTable seen = shape.newTable();
      for (int i = 0; i < all.size(); i++) {
        if (!all.get(i)
            .produce(frame, i > lastDistinct ? sink : row -> !seen.add(row) || sink.accept(row)))
          return false;
      }
      return true;
    };
  }

  /** INTERSECT and EXCEPT, which count each row on the left and on the right. */
  private static RowProducer matched(
      RowProducer left, RowProducer right, Member member, KeyTable.Shape shape) {
    boolean intersects = member.operator() == Query.SetOperator.INTERSECT;
    return (frame, sink) -> {
      KeyTable table = shape.newTable();
      List<@Nullable Object[]> rows = new ArrayList<>();
      List<long[]> counts = new ArrayList<>();
      left.produce(
          frame,
          row -> {
            int number = table.intern(row);
            if (number == rows.size()) {
              rows.add(row);
              counts.add(new long[2]);
            }
            counts.get(number)[0]++;
            return true;
          });
      right.produce(
          frame,
          row -> {
            int number = table.find(row);
            if (number >= 0) counts.get(number)[1]++;
            return true;
          });
      for (int i = 0; i < rows.size(); i++) {
        long onTheLeft = member.all() ? counts.get(i)[0] : 1;
        long onTheRight = counts.get(i)[1];
        for (long n = intersects ? Math.min(onTheLeft, onTheRight) : onTheLeft - onTheRight;
            n > 0;
            n--) {
          if (!sink.accept(rows.get(i))) return false;
        }
      }
      return true;
    };
  }
}
