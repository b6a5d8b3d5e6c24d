package io.locksim.engine.query;

import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import java.util.List;

/**
 * A planned query.
 *
 * @param rows gives arrays that start with the columns
 * @param footprint what it reads from enclosing blocks
 */
public record QueryPlan(List<ResultColumn> columns, RowProducer rows, Footprint footprint)
    implements Executable {
  @Override
  public Result run(Frame frame) {
    return new Result.Rows(columns, rows.collect(frame));
  }
}
