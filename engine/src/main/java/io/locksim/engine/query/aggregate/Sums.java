package io.locksim.engine.query.aggregate;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Arithmetic;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** SUM and AVG, which are exact unless their argument is a floating-point number. */
final class Sums {
  /** The digits that MySQL adds to a sum's precision. */
  private static final int HEADROOM = 22;

  private static final int MOST_DIGITS = 65;
  private static final int MOST_DECIMALS = 30;

  private Sums() {}

  static Aggregate sum(Evaluator number) {
    SqlType type = number.type();
    if (!isExact(type))
      return new Aggregate(
          SqlType.of(
              TypeKind.DOUBLE,
              0,
              type.carrier() == Carrier.DOUBLE ? type.scale() : SqlType.FLOATING),
          true,
          () -> start(number));
    return new Aggregate(
        SqlType.decimal(Math.min(MOST_DIGITS, digits(type) + HEADROOM), type.scale()),
        true,
        () -> start(number));
  }

  /** The quotient is that of the division operator, and so has hidden digits as that does. */
  static Aggregate average(Evaluator number, Binding binding) {
    int slot = binding.newRowSlot();
    Evaluator quotient =
        Arithmetic.of(
            new ColumnValue(slot, 0, sum(number).type(), true, false),
            Operator.DIVIDE,
            new ColumnValue(slot, 1, SqlType.BIGINT, false, false));
    int scale = Math.min(MOST_DECIMALS, quotient.type().scale());
    SqlType type =
        isExact(number.type())
            ? SqlType.decimal(
                Math.min(MOST_DIGITS, digits(number.type()) + scale - number.type().scale()), scale)
            : quotient.type();
    return new Aggregate(
        type,
        true,
        () ->
            new Accumulator() {
              private final Sum sum = start(number);

              @Override
              public void add(Frame frame) {
                sum.add(frame);
              }

              @Override
              public @Nullable Object result(Frame frame) {
                if (sum.count == 0) return null;
                frame.rows[slot] = new @Nullable Object[] {sum.result(frame), sum.count};
                return quotient.eval(frame);
              }
            });
  }

  private static boolean isExact(SqlType type) {
    return type.carrier() == Carrier.LONG || type.carrier() == Carrier.DECIMAL;
  }

  private static int digits(SqlType type) {
    return (int) Casts.toDecimal(new Constant(null, type)).type().length();
  }

  private static Sum start(Evaluator number) {
    SqlType type = number.type();
    if (type.carrier() == Carrier.LONG && !type.usesAllBits()) return new OfIntegers(number);
    return isExact(type)
        ? new OfDecimals(Casts.toDecimal(number), type.scale())
        : new OfDoubles(number);
  }

  private abstract static class Sum extends Accumulator.OfValues {
    long count;

    Sum(Evaluator argument) {
      super(argument);
    }
  }

  /** Adds in a long, which it empties into a decimal whenever it would overflow. */
  private static final class OfIntegers extends Sum {
    private long sum;
    private BigDecimal emptied = BigDecimal.ZERO;

    OfIntegers(Evaluator argument) {
      super(argument);
    }

    @Override
    void accept(Object value) {
      long addend = (Long) value;
      long next = sum + addend;
      if (((sum ^ next) & (addend ^ next)) < 0) {
        emptied = emptied.add(BigDecimal.valueOf(sum));
        next = addend;
      }
      sum = next;
      count++;
    }

    @Override
    public @Nullable Object result(Frame frame) {
      return count == 0 ? null : emptied.add(BigDecimal.valueOf(sum));
    }
  }

  private static final class OfDecimals extends Sum {
    private final int scale;
    private BigDecimal sum = BigDecimal.ZERO;

    OfDecimals(Evaluator argument, int scale) {
      super(argument);
      this.scale = scale;
    }

    @Override
    void accept(Object value) {
      sum = sum.add((BigDecimal) value);
      count++;
    }

    @Override
    public @Nullable Object result(Frame frame) {
      return count == 0 ? null : sum.setScale(scale, RoundingMode.HALF_UP);
    }
  }

  private static final class OfDoubles extends Sum {
    private double sum;

    OfDoubles(Evaluator argument) {
      super(argument);
    }

    @Override
    void accept(Object value) {
      sum += (Double) value;
      count++;
    }

    @Override
    public @Nullable Object result(Frame frame) {
      if (!Double.isFinite(sum)) throw ValueErrors.RESULT_OUT_OF_RANGE.error("DOUBLE", "sum");
      return count == 0 ? null : sum;
    }
  }
}
