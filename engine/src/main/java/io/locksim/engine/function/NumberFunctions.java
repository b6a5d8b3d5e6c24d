package io.locksim.engine.function;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Arithmetic;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;

/** Functions of numbers that keep an exact argument exact. */
final class NumberFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  /** Rounding to more places than this, on either side of the point, does what this does. */
  private static final int MOST_PLACES = 400;

  /** So many digits always fit in a BIGINT. */
  private static final int BIGINT_DIGITS = 18;

  static {
    FAMILY.define("ABS", 1, 1, NumberFunctions::absolute);
    FAMILY.define("ROUND", 1, 2, call -> round(call, RoundingMode.HALF_UP));
    FAMILY.defineKeyword("TRUNCATE", 2, 2, call -> round(call, RoundingMode.DOWN));
    FAMILY.define("FLOOR", 1, 1, call -> whole(call, RoundingMode.FLOOR));
    FAMILY.define("CEIL CEILING", 1, 1, call -> whole(call, RoundingMode.CEILING));
    FAMILY.define(
        "SIGN",
        1,
        1,
        call ->
            Returns.INTEGER.of(
                Operand.real(call.argument(0)), (session, number) -> (long) Math.signum(number)));
    FAMILY.defineKeyword(
        "MOD",
        2,
        2,
        call -> call.bind(new Expr.Binary(Operator.MODULO, call.syntax(0), call.syntax(1))));
    FAMILY.define("BIT_COUNT", 1, 1, NumberFunctions::bitCount);
  }

  private NumberFunctions() {}

  private static Evaluator absolute(FunctionCall call) {
    Evaluator number = number(call);
    SqlType type = number.type();
    if (type.carrier() == Carrier.DECIMAL)
      return Returns.always(SqlType.decimal((int) type.length(), type.scale()))
          .of(Operand.decimal(number), (session, value) -> value.abs());
    if (type.carrier() != Carrier.LONG)
      return Returns.always(type.kind() == TypeKind.DOUBLE ? type : SqlType.DOUBLE)
          .of(Operand.real(number), (session, value) -> Math.abs(value));
    boolean unsigned = isUnsigned(type);
    ExpressionText text = call.text();
    return Returns.always(Arithmetic.integerType(Arithmetic.precisionOf(number), unsigned))
        .inFrame(
            Operand.bits(number),
            (frame, value) -> {
              if (!unsigned && value == Long.MIN_VALUE)
                throw ValueErrors.RESULT_OUT_OF_RANGE.error("BIGINT", text.render(frame));
              return unsigned ? value : Math.abs(value);
            });
  }

  /** Unlike arithmetic, these functions take a date or a time for a DOUBLE. */
  private static Evaluator number(FunctionCall call) {
    Evaluator argument = call.argument(0);
    return argument.type().isTemporal() ? Casts.toDouble(argument) : Casts.numeric(argument);
  }

  private static boolean isUnsigned(SqlType type) {
    return type.unsigned() || type.usesAllBits();
  }

  private static SqlType bigint(SqlType like) {
    return isUnsigned(like) ? SqlType.UNSIGNED_BIGINT : SqlType.BIGINT;
  }

  private static Evaluator whole(FunctionCall call, RoundingMode direction) {
    Evaluator number = number(call);
    SqlType type = number.type();
    if (type.carrier() == Carrier.LONG)
      return Returns.always(bigint(type)).of(Operand.bits(number), (session, value) -> value);
    if (type.carrier() != Carrier.DECIMAL)
      return Returns.always(SqlType.DOUBLE)
          .of(
              Operand.real(number),
              (session, value) ->
                  direction == RoundingMode.FLOOR ? Math.floor(value) : Math.ceil(value));
    int digits = (int) type.length() - type.scale() + (type.scale() > 0 ? 1 : 0);
    return digits <= BIGINT_DIGITS
        ? Returns.INTEGER.of(
            Operand.decimal(number), (session, value) -> value.setScale(0, direction).longValue())
        : Returns.always(SqlType.decimal(Math.min(digits, Decimals.MAX_PRECISION), 0))
            .of(Operand.decimal(number), (session, value) -> value.setScale(0, direction));
  }

  private static Evaluator round(FunctionCall call, RoundingMode mode) {
    Evaluator number = number(call);
    Operand<Long> places = Operand.integer(call, 1, 0);
    return switch (number.type().carrier()) {
      case LONG -> roundInteger(call, number, places, mode);
      case DECIMAL -> roundDecimal(call, number, places, mode);
      default ->
          Returns.always(SqlType.DOUBLE)
              .of(
                  Operand.real(number),
                  places,
                  (session, value, count) ->
                      round(value, places(count), mode == RoundingMode.DOWN));
    };
  }

  private static int places(long count) {
    return (int) Math.max(-MOST_PLACES, Math.min(count, MOST_PLACES));
  }

  /** Ties go to the even neighbour, unlike those of exact numbers. */
  static double round(double value, int places, boolean truncate) {
    double unit = BigDecimal.ONE.movePointRight(Math.abs(places)).doubleValue();
    double scaled = places < 0 ? value / unit : value * unit;
    if (places < 0 && Double.isInfinite(unit)) return 0;
    if (!Double.isFinite(scaled)) return value;
    double whole =
        !truncate ? Math.rint(scaled) : scaled < 0 ? Math.ceil(scaled) : Math.floor(scaled);
    return places < 0 ? whole * unit : whole / unit;
  }

  private static Evaluator roundInteger(
      FunctionCall call, Evaluator number, Operand<Long> places, RoundingMode mode) {
    boolean unsigned = isUnsigned(number.type());
    ExpressionText text = call.text();
    Operand<Long> values = Operand.bits(number);
    return Evaluator.of(
        bigint(number.type()),
        values.nullable() || places.nullable(),
        frame -> {
          Long value = values.get(frame);
          Long count = places.get(frame);
          if (value == null || count == null) return null;
          if (count >= 0) return value;
          BigInteger rounded =
              Decimals.of(value, unsigned).setScale(places(count), mode).toBigInteger();
          if (rounded.bitLength() > (unsigned ? Long.SIZE : Long.SIZE - 1))
            throw ValueErrors.RESULT_OUT_OF_RANGE.error(
                unsigned ? "BIGINT UNSIGNED" : "BIGINT", text.render(frame));
          return rounded.longValue();
        });
  }

  /**
   * The result has no more places than the argument, and as many if their count is not constant.
   */
  private static Evaluator roundDecimal(
      FunctionCall call, Evaluator number, Operand<Long> places, RoundingMode mode) {
    SqlType type = number.type();
    Long known = call.size() == 1 ? Long.valueOf(0) : Operand.constantInteger(call, 1);
    int scale = known == null ? type.scale() : Math.max(0, Math.min(places(known), type.scale()));
    int digits = (int) type.length() - type.scale() + (mode == RoundingMode.DOWN ? 0 : 1);
    return Returns.always(
            SqlType.decimal(Math.max(1, Math.min(digits + scale, Decimals.MAX_PRECISION)), scale))
        .of(
            Operand.decimal(number),
            places,
            (session, value, count) -> value.setScale(places(count), mode).setScale(scale, mode));
  }

  private static Evaluator bitCount(FunctionCall call) {
    Evaluator argument = call.argument(0);
    return argument.type().carrier() == Carrier.BYTES && !argument.isHexLiteral()
        ? Returns.INTEGER.of(
            Operand.bytes(argument), (session, bytes) -> (long) BitSet.valueOf(bytes).cardinality())
        : Returns.INTEGER.of(Operand.bits(argument), (session, bits) -> (long) Long.bitCount(bits));
  }
}
