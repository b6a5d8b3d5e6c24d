package io.locksim.engine.query;

import java.util.ArrayList;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.plan.KeyTable;
import java.util.List;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.plan.RowProducer;
/**
 * A planned query.
 *
 * @param rows gives arrays that start with the columns
 * @param footprint what it reads from enclosing blocks
 */
public record QueryPlan(List<ResultColumn> columns, RowProducer rows, Footprint footprint) implements Executable {
@Override public Result run(Frame frame) { return new Result.Rows(columns, rows.collect(frame)); }

List<String> labels() { List<String> labels = new ArrayList<>(); for (ResultColumn column : columns) labels.add(column.label()); return labels; }

/** What reads each column of one of its rows, once that is in a slot. */
List<Evaluator> readers(int slot) {
 List<Evaluator> readers = new ArrayList<>();
 for (ResultColumn column : columns) readers.add(new ColumnValue(slot, readers.size(), column.type(), column.nullable(), false));
 return readers;
}

/** For telling its rows apart. */
KeyTable.Shape keyShape() { return KeyTable.Shape.of(readers(0)); }
}
