package io.locksim.engine.expr;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * MySQL's implicit conversions. Each returns its argument if that already has the wanted carrier.
 */
public final class Casts {
  private Casts() {}

  /** To a Long, rounding. */
  public static Evaluator toLong(Evaluator value) {
    if (value.type().carrier() == Carrier.LONG) return value;
    return map(
        toDecimal(value),
        SqlType.BIGINT,
        number -> ((BigDecimal) number).setScale(0, RoundingMode.HALF_UP).longValue());
  }

  public static Evaluator toDecimal(Evaluator value) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.DECIMAL) return value;
    return map(
        value,
        SqlType.decimal(65, type.carrier() == Carrier.LONG ? 0 : 30),
        any -> new BigDecimal(Values.text(any, type)));
  }

  public static Evaluator toDouble(Evaluator value) {
    if (value.type().carrier() == Carrier.DOUBLE) return value;
    return map(toDecimal(value), SqlType.DOUBLE, number -> ((BigDecimal) number).doubleValue());
  }

  /** To a String. Text keeps its collation. */
  public static Evaluator toText(Evaluator value) {
    SqlType type = value.type();
    return type.carrier() == Carrier.TEXT
        ? value
        : map(value, SqlType.VARCHAR, any -> Values.text(any, type));
  }

  /** To bytes, in the text's own character set. */
  public static Evaluator toBytes(Evaluator value) {
    if (value.type().carrier() == Carrier.BYTES) return value;
    Evaluator text = toText(value);
    return map(text, SqlType.VARBINARY, any -> text.type().collation().encode((String) any));
  }

  /**
   * To a {@link DateTime}; NULL with a complaint if the value is none. The type is DATE only if the
   * value is known to have no time, and its scale is that of the value.
   */
  public static Evaluator toDateTime(Evaluator value) {
    if (value.type().carrier() == Carrier.DATE_TIME) return value;
    throw SqlError.unsupported("conversion to DATETIME");
  }

  /** To a {@link Time}; NULL with a complaint if the value is none. */
  public static Evaluator toTime(Evaluator value) {
    if (value.type().carrier() == Carrier.TIME) return value;
    throw SqlError.unsupported("conversion to TIME");
  }

  /** To a Long that is 0 where the value counts as false. */
  public static Evaluator toCondition(Evaluator value) {
    if (value.type().carrier() == Carrier.LONG) return value;
    return map(toDouble(value), SqlType.BOOLEAN, number -> Values.of((Double) number != 0));
  }

  /** The type that CASE, COALESCE and UNION give to a mix of these. */
  public static SqlType commonType(List<Evaluator> values) {
    SqlType common = SqlType.NULL;
    for (Evaluator value : values) {
      if (common.carrier() == Carrier.NONE) {
        common = value.type();
      } else if (value.type().carrier() != Carrier.NONE
          && value.type().carrier() != common.carrier()) {
        throw SqlError.unsupported("mixed result types");
      }
    }
    return common;
  }

  /** To a type that {@link #commonType} gave for a list with this value in it. */
  public static Evaluator widen(Evaluator value, SqlType common) {
    return map(value, common, any -> any);
  }

  /** Applies a function to the value unless it is NULL. */
  public static Evaluator map(Evaluator value, SqlType type, UnaryOperator<Object> function) {
    return Evaluator.of(
        type,
        value.nullable(),
        frame -> {
          Object operand = value.eval(frame);
          return operand == null ? null : function.apply(operand);
        });
  }
}
