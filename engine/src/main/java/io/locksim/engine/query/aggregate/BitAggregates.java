package io.locksim.engine.query.aggregate;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** BIT_AND, BIT_OR and BIT_XOR, of 64-bit unsigned integers or of binary strings of one length. */
final class BitAggregates {
  private static final int LONGEST_STRING = 511;

  private BitAggregates() {}

  /** {@code identity} is the result for no rows. */
  static Aggregate of(Evaluator argument, long identity, LongBinaryOperator operator) {
    return argument.type().carrier() == Carrier.BYTES && !argument.isHexLiteral()
        ? ofStrings(argument, (byte) identity, operator)
        : ofIntegers(Casts.toLong(argument), identity, operator);
  }

  private static Aggregate ofIntegers(
      Evaluator integer, long identity, LongBinaryOperator operator) {
    return new Aggregate(
        SqlType.UNSIGNED_BIGINT,
        false,
        () ->
            new Accumulator.OfValues(integer) {
              private long bits = identity;

              @Override
              void accept(Object value) {
                bits = operator.applyAsLong(bits, (Long) value);
              }

              @Override
              public Object result(Frame frame) {
                return bits;
              }
            });
  }

  private static Aggregate ofStrings(Evaluator string, byte identity, LongBinaryOperator operator) {
    long longest = string.type().length();
    if (longest > LONGEST_STRING) throw QueryErrors.BIT_AGGREGATE_TOO_LONG.error();
    return new Aggregate(
        SqlType.string(longest, Collation.BINARY),
        false,
        () ->
            new Accumulator.OfValues(string) {
              private byte @Nullable [] bits;

              @Override
              void accept(Object value) {
                byte[] next = ((byte[]) value).clone();
                if (bits != null && bits.length != next.length)
                  throw ValueErrors.UNEQUAL_BIT_OPERANDS.error();
                for (int i = 0; bits != null && i < next.length; i++)
                  next[i] = (byte) operator.applyAsLong(bits[i], next[i]);
                bits = next;
              }

              @Override
              public Object result(Frame frame) {
                if (bits != null) return bits;
                byte[] neutral = new byte[(int) longest];
                Arrays.fill(neutral, identity);
                return neutral;
              }
            });
  }
}
