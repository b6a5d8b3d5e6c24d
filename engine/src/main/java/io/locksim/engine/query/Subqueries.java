package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Queries inside expressions. One that reads nothing from outside runs once in an execution. */
final class Subqueries {
  private Subqueries() {}

  static Evaluator scalar(QueryPlan plan, Binding binding) {
    if (plan.columns().size() != 1) throw QueryErrors.OPERAND_COLUMNS.error(1);
    return cached(
        plan,
        binding,
        plan.columns().get(0).type(),
        frame -> {
          List<@Nullable Object[]> rows = new ArrayList<>();
          if (!plan.rows().produce(frame, row -> rows.add(row) && rows.size() < 2))
            throw QueryErrors.SUBQUERY_ROWS.error();
          return rows.isEmpty() ? null : rows.get(0)[0];
        });
  }

  static Evaluator exists(QueryPlan plan, Binding binding) {
    return cached(
        plan,
        binding,
        SqlType.BOOLEAN,
        frame -> Values.of(!plan.rows().produce(frame, row -> false)));
  }

  private static Evaluator cached(
      QueryPlan plan, Binding binding, SqlType type, Evaluator.Body body) {
    if (!plan.footprint().isConstant()) return Evaluator.of(type, true, body);
    int slot = binding.newStateSlot();
    return Evaluator.of(
        type,
        true,
        frame -> {
          if (frame.state[slot] instanceof TypedValue known) return known.value();
          Object value = body.eval(frame);
          frame.state[slot] = new TypedValue(value, type);
          return value;
        });
  }
}
