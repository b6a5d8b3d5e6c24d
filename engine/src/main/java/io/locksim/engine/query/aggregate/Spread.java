package io.locksim.engine.query.aggregate;

import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

/** Variance and standard deviation, by Welford's recurrence, which loses few digits. */
final class Spread extends Accumulator.OfValues {
  private final boolean ofSample;
  private final boolean root;
  private long count;
  private double mean;
  private double squares;

  private Spread(Evaluator argument, boolean ofSample, boolean root) {
    super(argument);
    this.ofSample = ofSample;
    this.root = root;
  }

  static Aggregate of(Evaluator argument, boolean ofSample, boolean root) {
    Evaluator number = Casts.toDouble(argument);
    return new Aggregate(SqlType.DOUBLE, true, () -> new Spread(number, ofSample, root));
  }

  @Override
  void accept(Object value) {
    double number = (Double) value;
    double deviation = number - mean;
    count++;
    mean += deviation / count;
    squares += deviation * (number - mean);
  }

  @Override
  public @Nullable Object result(Frame frame) {
    long degrees = ofSample ? count - 1 : count;
    if (degrees <= 0) return null;
    return root ? Math.sqrt(squares / degrees) : squares / degrees;
  }
}
