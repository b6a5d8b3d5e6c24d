package io.locksim.engine.query;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.plan.Step;
import io.locksim.engine.query.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a row of values for each row in the frame. Immutable. */
final class Projection implements RowProducer {
  private final Stage input;
  private final Evaluator[] values;

  Projection(Stage input, List<Evaluator> values) {
    this.input = input;
    this.values = values.toArray(new Evaluator[0]);
  }

  /** For values that read the input's rows from a slot. */
  static RowProducer ofRows(RowProducer input, int slot, List<Evaluator> values) {
    return new Projection(
        (frame, consumer) ->
            input.produce(
                frame,
                row -> {
                  frame.rows[slot] = row;
                  return consumer.run(frame);
                }),
        values);
  }

  static @Nullable Object[] evaluate(Evaluator[] values, Frame frame) {
    @Nullable Object[] row = new Object[values.length];
    for (int i = 0; i < row.length; i++) row[i] = values[i].eval(frame);
    return row;
  }

  @Override
  public boolean produce(Frame frame, Sink sink) {
    return input.run(
        frame,
        new Step() {
          @Override
          public boolean run(Frame current) {
            return sink.accept(evaluate(values, current));
          }
        });
  }

  @Override
  public List<@Nullable Object[]> collect(Frame frame) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    input.run(
        frame,
        new Step() {
          @Override
          public boolean run(Frame current) {
            return rows.add(evaluate(values, current));
          }
        });
    return rows;
  }
}
