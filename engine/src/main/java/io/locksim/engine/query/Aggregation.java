package io.locksim.engine.query;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.Step;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The aggregates of one block, over all its rows. It changes only while the block is bound. */
final class Aggregation {
  private final Block block;
  private final int slot;
  private final List<Evaluator> arguments = new ArrayList<>();

  Aggregation(Block block) {
    this.block = block;
    slot = block.binding().newRowSlot();
  }

  Evaluator add(Expr.Aggregate call) {
    if (!call.name().equals("COUNT") || call.distinct()) throw SqlError.unsupported(call.name());
    arguments.add(
        call.arguments().isEmpty()
            ? new Constant(1L, SqlType.BIGINT)
            : block.binder().bind(call.arguments().get(0)));
    return new ColumnValue(slot, arguments.size() - 1, SqlType.BIGINT, false, false);
  }

  boolean run(JoinPlan join, Frame frame, Step consumer) {
    if (arguments.isEmpty()) return join.run(frame, consumer);
    long[] counts = new long[arguments.size()];
    join.run(
        frame,
        current -> {
          for (int i = 0; i < counts.length; i++)
            counts[i] += arguments.get(i).eval(current) == null ? 0 : 1;
          return true;
        });
    frame.rows[slot] = Arrays.stream(counts).boxed().toArray();
    return consumer.run(frame);
  }
}
