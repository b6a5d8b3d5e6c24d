package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.Doubles;
import io.locksim.engine.value.NumberText;
import io.locksim.engine.value.ParsedTemporal;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalText;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.function.UnaryOperator;

/**
 * MySQL's implicit conversions. Each returns its argument if that already has the wanted carrier.
 */
public final class Casts {
  private static final SqlType ANY_DECIMAL =
      SqlType.decimal(Decimals.MAX_PRECISION, Decimals.MAX_SCALE);

  private Casts() {}

  /** To what arithmetic takes it for: a plain integer, a DECIMAL, or for any string a DOUBLE. */
  public static Evaluator numeric(Evaluator value) {
    SqlType type = value.type();

    if (type.kind() == TypeKind.BIT || type.kind() == TypeKind.YEAR)
      return Conversion.retyped(value, Arithmetic.integerType(type.precision(), true));
    if (type.isTemporal()) return type.scale() == 0 ? toLong(value) : toDecimal(value);
    return type.kind().isInteger() || type.carrier() == Carrier.DECIMAL ? value : toDouble(value);
  }

  /** To a Long, rounding. */
  public static Evaluator toLong(Evaluator value) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.LONG) return value;
    if (value.branches() != null) return Branches.convert(value, SqlType.BIGINT, Casts::toLong);
    if (value.isHexLiteral())
      return Conversion.of(
          value,
          value instanceof Constant literal && literal.isBitLiteral()
              ? SqlType.BIGINT
              : SqlType.UNSIGNED_BIGINT,
          (bytes, frame) -> Values.bitsOf((byte[]) bytes));
    if (type.kind() == TypeKind.JSON) return JsonCasts.toScalar(value, SqlType.BIGINT);
    if (value.isLooseText())
      return map(
          value,
          SqlType.BIGINT,
          text ->
              Conversions.clampedToLong(NumberText.wholeOf(Values.text(text, type)).toDecimal()));
    ExpressionText computation = value.text();
    if (computation != null)
      return Conversion.of(
          value,
          SqlType.BIGINT,
          (real, frame) -> {
            double whole = Math.rint((Double) real);
            if (Math.abs(whole) >= 0x1p63)
              throw ValueErrors.RESULT_OUT_OF_RANGE.error("BIGINT", computation.render(frame));
            return (long) whole;
          });
    return Conversion.of(
        value.unrounded(),
        SqlType.BIGINT,
        (any, frame) -> Conversions.toLong(any, type, frame.session));
  }

  /**
   * To a BigDecimal, whose scale may differ from that of the type: see {@link Evaluator#unrounded}.
   */
  public static Evaluator toDecimal(Evaluator value) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.DECIMAL) return value.unrounded();
    if (value.branches() != null) return Branches.convert(value, ANY_DECIMAL, Casts::toDecimal);
    if (value.isHexLiteral()) return toDecimal(toLong(value));
    if (type.kind() == TypeKind.JSON) return JsonCasts.toScalar(value, ANY_DECIMAL);
    boolean exact = type.carrier() == Carrier.LONG || type.isTemporal();
    return Conversion.of(
        value,
        exact ? SqlType.decimal(type.precision(), type.scale()) : ANY_DECIMAL,
        (any, frame) -> {
          if (any instanceof Number
              || !type.isString()
              || value instanceof Constant
              || value instanceof ParameterValue)
            return Conversions.toDecimal(any, type, frame.session);
          NumberText number = NumberText.of(Values.text(any, type));
          if (number.isMissing())
            frame.session.complain(ValueErrors.INCORRECT_VALUE_FOR_COLUMN, "DECIMAL", 0, "", -1);
          // Only a CHAR or VARCHAR column complains of what follows the number.
          return value instanceof ColumnValue && !value.isLooseText()
              ? Conversions.toDecimal(any, type, frame.session)
              : number.toDecimal();
        });
  }

  public static Evaluator toDouble(Evaluator value) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.DOUBLE) return value;
    if (value.branches() != null) return Branches.convert(value, SqlType.DOUBLE, Casts::toDouble);
    if (value.isHexLiteral()) return toDouble(toLong(value));
    if (type.kind() == TypeKind.JSON) return JsonCasts.toScalar(value, SqlType.DOUBLE);
    if (value.isLooseText())
      return map(
          value,
          SqlType.DOUBLE,
          text -> Doubles.finite(NumberText.of(Values.text(text, type)).toDouble()));
    return Conversion.of(
        value.unrounded(),
        SqlType.DOUBLE,
        (any, frame) -> Conversions.toDouble(any, type, frame.session));
  }

  /** To a String. Text keeps its collation, and bytes are read as UTF-8. */
  public static Evaluator toText(Evaluator value) {
    Collation own = Collations.of(value.type());
    return toText(value, own == Collation.BINARY ? Collation.DEFAULT : own);
  }

  /** To a String in a collation. With BINARY, each character of it is one of the value's bytes. */
  public static Evaluator toText(Evaluator value, Collation collation) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.TEXT && type.collation() == collation) return value;
    SqlType result =
        type.carrier() == Carrier.TEXT
            ? type.withCollation(collation)
            : collation == Collation.BINARY
                ? SqlType.varchar(Values.textLength(type), collation)
                : SqlType.string(Values.textLength(type), collation);
    if (!type.isString() && value.branches() != null)
      return Branches.convert(value, result, branch -> toText(branch, collation));
    if (collation == Collation.BINARY
        || type.carrier() == Carrier.BYTES
        || type.kind() == TypeKind.BIT)
      return Conversion.of(
          toBytes(value), result, (bytes, frame) -> collation.decode((byte[]) bytes));
    return Conversion.of(
        value, result, (any, frame) -> collation.charset().replaceForeign(Values.text(any, type)));
  }

  /** As {@link #toText(Evaluator, Collation)}, but what would become a '?' is an error. */
  public static Evaluator toTextWhole(Evaluator value, Collation collation) {
    SqlType type = value.type();
    Collation own = Collations.of(type);
    CharacterSet target = collation.charset();
    boolean safe =
        own == Collation.BINARY
            ? type.kind() == TypeKind.NULL
            : type.carrier() != Carrier.TEXT || target == CharacterSet.UTF8MB4;
    if (safe || collation == Collation.BINARY || own.charset() == target)
      return toText(value, collation);
    Evaluator string = own == Collation.BINARY ? toBytes(value) : value;
    return toText(
        map(
            string,
            string.type(),
            given -> {
              boolean whole =
                  given instanceof String text
                      ? target.firstForeign(text) < 0
                      : target.firstMalformed((byte[]) given, 0) < 0;
              if (whole) return given;
              byte[] bytes = given instanceof String text ? own.encode(text) : (byte[]) given;
              throw ValueErrors.CANNOT_CONVERT_STRING.error(
                  Values.printable(bytes, 0, 6), own.charsetName(), collation.charsetName());
            }),
        collation);
  }

  /** To bytes, in the text's own character set. */
  public static Evaluator toBytes(Evaluator value) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.BYTES) return value;
    Collation collation = Collations.of(type);
    SqlType result =
        SqlType.string(
            Values.textLength(type)
                * (type.isString() && type.kind() != TypeKind.TEXT
                    ? collation.maxBytesPerCharacter()
                    : 1),
            Collation.BINARY);
    if (!type.isString() && value.branches() != null)
      return Branches.convert(value, result, Casts::toBytes);
    if (type.kind() == TypeKind.BIT)
      return Conversion.of(value, result, (bits, frame) -> Values.bitBytes((Long) bits, type));
    return Conversion.of(value, result, (any, frame) -> collation.encode(Values.text(any, type)));
  }

  /**
   * To a {@link DateTime}; NULL with a complaint if the value is none. The type is DATE only if the
   * value is known to have no time, and its scale is that of the value.
   */
  public static Evaluator toDateTime(Evaluator value) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.DATE_TIME) return value;
    if (type.kind() == TypeKind.JSON)
      return JsonCasts.toScalar(value, SqlType.of(TypeKind.DATETIME, 0, Time.MAX_SCALE));
    SqlType result =
        SqlType.of(
            TypeKind.DATETIME,
            0,
            Math.min(type.isString() ? Time.MAX_SCALE : type.scale(), Time.MAX_SCALE));
    if (value.branches() != null) return Branches.convert(value, result, Casts::toDateTime);
    if (value instanceof Constant literal && literal.value() instanceof String text) {
      ParsedTemporal parsed = TemporalText.dateTime(text);
      if (parsed.dateTime() != null)
        result =
            parsed.time() == null ? SqlType.DATE : SqlType.of(TypeKind.DATETIME, 0, parsed.scale());
    }
    return Conversion.of(
        value, result, true, (any, frame) -> Conversions.toDateTime(any, type, frame.session));
  }

  /** To a {@link Time}; NULL with a complaint if the value is none. */
  public static Evaluator toTime(Evaluator value) {
    SqlType type = value.type();
    if (type.carrier() == Carrier.TIME) return value;
    if (type.kind() == TypeKind.JSON)
      return JsonCasts.toScalar(value, SqlType.of(TypeKind.TIME, 0, Time.MAX_SCALE));
    int scale = type.isString() ? Time.MAX_SCALE : Math.min(type.scale(), Time.MAX_SCALE);
    if (value.branches() != null)
      return Branches.convert(value, SqlType.of(TypeKind.TIME, 0, scale), Casts::toTime);
    if (value instanceof Constant literal
        && literal.value() instanceof String text
        && TemporalText.time(text).time() != null) scale = TemporalText.time(text).scale();
    return Conversion.of(
        value,
        SqlType.of(TypeKind.TIME, 0, scale),
        true,
        (any, frame) -> Conversions.toTime(any, type, frame.session));
  }

  /** To a Long that is 0 where the value counts as false. */
  public static Evaluator toCondition(Evaluator value) {
    if (value.type().carrier() == Carrier.LONG) return value;
    if (value.type().carrier() == Carrier.JSON)
      return Comparison.evaluator(new Constant(0L, SqlType.BIGINT), Operator.NOT_EQUAL, value);
    return map(toDouble(value), SqlType.BOOLEAN, number -> Values.of((Double) number != 0));
  }

  /** To the class that values of a type have, without regard to the type's range or scale. */
  public static Evaluator toCarrierOf(Evaluator value, SqlType type) {
    return switch (type.carrier()) {
      case NONE -> value;
      case LONG -> toLong(value);
      case DECIMAL -> toDecimal(value);
      case DOUBLE -> toDouble(value);
      case TEXT -> toText(value, type.collation());
      case BYTES -> toBytes(value);
      case DATE_TIME -> toDateTime(value);
      case TIME -> toTime(value);
      case JSON -> JsonCasts.toJson(value);
    };
  }

  /** Applies a function to the value unless it is NULL. */
  public static Evaluator map(Evaluator value, SqlType type, UnaryOperator<Object> function) {
    return new Conversion(value, type, false) {
      @Override
      Object convert(Object operand, Frame frame) {
        return function.apply(operand);
      }
    };
  }
}
