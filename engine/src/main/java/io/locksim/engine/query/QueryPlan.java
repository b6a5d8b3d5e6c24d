package io.locksim.engine.query;

import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A planned query.
 *
 * @param coercibilities how firmly each column keeps its collation, which is as firmly as the
 *     expression that made it
 * @param rows gives arrays that start with the columns
 * @param footprint what it reads from enclosing blocks
 */
public record QueryPlan(
    List<ResultColumn> columns,
    List<Coercibility> coercibilities,
    RowProducer rows,
    Footprint footprint,
    @Nullable Shortcut shortcut)
    implements Executable {
  /**
   * Where MySQL sees at once that there are no rows, it makes no temporary table, and so tells of
   * other types.
   */
  public record Shortcut(Predicate<Frame> isTaken, List<ResultColumn> columns) {}

  QueryPlan(
      List<ResultColumn> columns,
      List<Coercibility> coercibilities,
      RowProducer rows,
      Footprint footprint) {
    this(columns, coercibilities, rows, footprint, null);
  }

  @Override
  public Result run(Frame frame) {
    return new Result.Rows(columns, rows.collect(frame));
  }

  /** The same columns. */
  QueryPlan with(RowProducer otherRows, Footprint otherFootprint) {
    return new QueryPlan(columns, coercibilities, otherRows, otherFootprint);
  }

  List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (ResultColumn column : columns) labels.add(column.label());
    return labels;
  }

  /** What reads each column of one of its rows, once that is in a slot. */
  List<Evaluator> readers(int slot) {
    List<Evaluator> readers = new ArrayList<>();
    for (ResultColumn column : columns)
      readers.add(
          labelled(
              new ColumnValue(slot, readers.size(), column.type(), column.nullable(), false),
              readers.size()));
    return readers;
  }

  /** Gives the value of a column its coercibility. */
  Evaluator labelled(Evaluator value, int column) {
    return value.type().isString() ? Labelled.of(value, coercibilities.get(column)) : value;
  }

  /** For telling its rows apart. */
  KeyTable.Shape keyShape() {
    return KeyTable.Shape.of(readers(0));
  }
}
