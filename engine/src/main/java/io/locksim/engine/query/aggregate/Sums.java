package io.locksim.engine.query.aggregate;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Arithmetic;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SUM and AVG, which are exact unless their argument is a floating-point number. */
final class Sums {
  /** The digits that MySQL adds to a sum's precision. */
  private static final int HEADROOM = 22;

  private Sums() {}

  static Aggregate sum(Evaluator number) {
    return new Aggregate(
        typeOfSum(number.type()), true, summing(number.unrounded()), summing(number));
  }

  /** The quotient is that of the division operator, and so has hidden digits as that does. */
  static Aggregate average(Evaluator number, Binding binding) {
    SqlType given = number.type();
    int slot = binding.newRowSlot();
    Evaluator quotient =
        Arithmetic.of(
                new ColumnValue(slot, 0, typeOfSum(given), true, false),
                Operator.DIVIDE,
                new ColumnValue(slot, 1, SqlType.BIGINT, false, false),
                binding.session(),
                frame -> "avg")
            .unrounded();
    int scale = quotient.type().scale();
    SqlType type =
        isExact(given)
            ? SqlType.decimal(
                Math.min(Decimals.MAX_PRECISION, given.precision() + scale - given.scale()), scale)
            : quotient.type();
    Supplier<Accumulator> exact = summing(number.unrounded());
    Supplier<Accumulator> rounded = summing(number);
    return new Aggregate(
        type,
        true,
        () -> new Average((Sum) exact.get(), slot, quotient),
        () -> new Average((Sum) rounded.get(), slot, quotient));
  }

  private static boolean isExact(SqlType type) {
    return type.carrier() == Carrier.LONG || type.carrier() == Carrier.DECIMAL;
  }

  private static SqlType typeOfSum(SqlType type) {
    return isExact(type)
        ? SqlType.decimal(
            Math.min(Decimals.MAX_PRECISION, type.precision() + HEADROOM), type.scale())
        : SqlType.of(TypeKind.DOUBLE, 0, type.scale());
  }

  private static Supplier<Accumulator> summing(Evaluator number) {
    SqlType type = number.type();
    if (!isExact(type)) return () -> new OfDoubles(number);
    if (type.carrier() == Carrier.LONG && !type.usesAllBits()) return () -> new OfIntegers(number);
    Evaluator decimal = type.carrier() == Carrier.DECIMAL ? number : Casts.toDecimal(number);
    return () -> new OfDecimals(decimal);
  }

  private static final class Average extends Accumulator {
    private final Sum sum;
    private final int slot;
    private final Evaluator quotient;

    Average(Sum sum, int slot, Evaluator quotient) {
      this.sum = sum;
      this.slot = slot;
      this.quotient = quotient;
    }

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
    private static final int SMALL_DIGITS = 15;
    private static final long FULL = Long.MAX_VALUE / 2;

    private final int scale;
    private final double unitsInOne;
    private BigDecimal sum = BigDecimal.ZERO;

    /**
     * The sum of the small values at the type's scale, in its units; adding to it makes no object.
     */
    private long units;

    private boolean hasUnits;

    OfDecimals(Evaluator argument) {
      super(argument);
      scale = Math.min(argument.type().scale(), SMALL_DIGITS);
      unitsInOne = Math.pow(10, scale);
    }

    @Override
    void accept(Object value) {
      BigDecimal addend = (BigDecimal) value;
      if (addend.scale() == scale && addend.precision() <= SMALL_DIGITS && Math.abs(units) < FULL) {
        // So few digits come through a double unharmed, and no other way to them is free of
        // garbage.
        units += Math.round(addend.doubleValue() * unitsInOne);
        hasUnits = true;
      } else {
        sum = sum.add(addend);
      }
      count++;
    }

    @Override
    public @Nullable Object result(Frame frame) {
      return count == 0 ? null : hasUnits ? sum.add(BigDecimal.valueOf(units, scale)) : sum;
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
