package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.NumberText;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariables;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** CAST, CONVERT and the BINARY operator. */
public final class ExplicitCasts {
  private ExplicitCasts() {}

  /** A string type with a negative length takes the value whole. */
  public static Evaluator of(Evaluator value, SqlType type, ExpressionText text) {
    return switch (type.carrier()) {
      case NONE -> value;
      case LONG -> type.kind() == TypeKind.YEAR ? toYear(value) : toInteger(value, type);
      case DECIMAL -> toDecimal(value, type, text);
      case DOUBLE -> toReal(value, type, text);
      case TEXT -> Labelled.of(toText(value, type), Coercibility.IMPLICIT);
      case BYTES -> Labelled.of(toBytes(value, type), Coercibility.IMPLICIT);
      case DATE_TIME, TIME -> toTemporal(value, type);
      case JSON ->
          value.type().carrier() == Carrier.TEXT
              ? JsonCasts.document(value, 1, "cast_as_json")
              : JsonCasts.toJson(value);
    };
  }

  private static Evaluator toInteger(Evaluator value, SqlType type) {
    Carrier from = value.type().carrier();
    if (from == Carrier.DECIMAL) {
      return Conversion.of(
          value.unrounded(),
          type,
          (number, frame) ->
              Conversions.toLong(
                  (BigDecimal) number,
                  type.unsigned() && ((BigDecimal) number).signum() >= 0,
                  frame.session));
    }
    if (from != Carrier.TEXT) return Conversion.retyped(Casts.toLong(value), type);
    return Conversion.of(
        value,
        type,
        (text, frame) -> {
          long bits = Conversions.toLong(text, SqlType.VARCHAR, frame.session);
          if (bits < 0 && ((String) text).stripLeading().startsWith("-") == type.unsigned()) {
            if (type.unsigned())
              frame.session.warn(ValueErrors.CAST_CHANGED_SIGN, "unsigned", "negative", "positive");
            else
              frame.session.warn(
                  ValueErrors.CAST_CHANGED_SIGN, "signed", "positive out-of-range", "negative");
          }
          return bits;
        });
  }

  private static Evaluator toYear(Evaluator value) {
    SqlType from = value.type();
    SqlType year = SqlType.of(TypeKind.YEAR);
    if (from.isTemporal())
      return Casts.map(Casts.toDateTime(value), year, date -> (long) ((DateTime) date).year());
    boolean spelt = from.carrier() == Carrier.TEXT;
    return Conversion.of(
        spelt ? value : Casts.toLong(value),
        year,
        true,
        (given, frame) -> {
          if (given instanceof String text && NumberText.wholeOf(text).isMissing()) {
            frame.session.complain(ValueErrors.WRONG_VALUE, "YEAR", text);
            return null;
          }
          long number = Conversions.toLong(given, spelt ? from : SqlType.BIGINT, frame.session);
          long full = NumberStore.fullYear(number, spelt);
          if (full >= 0) return full;
          frame.session.complain(ValueErrors.TRUNCATED_VALUE, "YEAR", number);
          return null;
        });
  }

  private static Evaluator toDecimal(Evaluator value, SqlType type, ExpressionText text) {
    if (type.length() > Decimals.MAX_PRECISION)
      throw ValueErrors.PRECISION_TOO_BIG.error(
          type.length(), nameOf(value), Decimals.MAX_PRECISION);
    if (type.scale() > type.length()) throw ValueErrors.SCALE_ABOVE_PRECISION.error("");
    if (type.scale() > Decimals.MAX_SCALE)
      throw ValueErrors.SCALE_TOO_BIG.error(type.scale(), nameOf(value), Decimals.MAX_SCALE);
    BigDecimal greatest = Decimals.greatest((int) type.length(), type.scale());
    return Conversion.of(
        Casts.toDecimal(value),
        type,
        (number, frame) -> {
          BigDecimal rounded = ((BigDecimal) number).setScale(type.scale(), RoundingMode.HALF_UP);
          if (rounded.abs().compareTo(greatest) <= 0) return rounded;
          frame.session.complain(ValueErrors.OUT_OF_RANGE_FOR_COLUMN, text.render(frame), 1);
          return rounded.signum() < 0 ? greatest.negate() : greatest;
        });
  }

  private static String nameOf(Evaluator value) {
    return value instanceof Constant literal && literal.value() != null
        ? Values.text(literal.value(), literal.type())
        : "";
  }

  private static Evaluator toReal(Evaluator value, SqlType type, ExpressionText text) {
    if (type.kind() == TypeKind.DOUBLE)
      return Conversion.retyped(Casts.toDouble(value), SqlType.DOUBLE);
    return Conversion.of(
        Casts.toDouble(value),
        SqlType.of(TypeKind.FLOAT, 0, SqlType.FLOATING),
        (number, frame) -> {
          if (Math.abs((Double) number) > Float.MAX_VALUE)
            throw ValueErrors.RESULT_OUT_OF_RANGE.error("DOUBLE", text.render(frame));
          // It is narrowed only when it is shown or stored.
          return number;
        });
  }

  private static Evaluator toText(Evaluator value, SqlType type) {
    Collation collation = type.collation();
    if (collation == Collation.BINARY) return toBytes(value, type);
    long length = type.length() < 0 ? Values.textLength(value.type()) : type.length();
    Evaluator whole =
        Collations.of(value.type()) != Collation.BINARY
            ? Casts.toText(value, collation)
            : Conversion.of(
                Casts.toBytes(value),
                SqlType.VARCHAR,
                (bytes, frame) -> decodeOrNull((byte[]) bytes, collation, frame));
    return Conversion.of(
        whole,
        SqlType.string(length, collation),
        true,
        (given, frame) -> {
          String text = (String) given;
          if (type.length() < 0 || text.codePointCount(0, text.length()) <= length) return text;
          String kept = text.substring(0, text.offsetByCodePoints(0, (int) length));
          frame.session.complain(
              ValueErrors.TRUNCATED_VALUE,
              "CHAR(" + collation.charset().byteLength(kept) + ")",
              Conversions.quoted(text, SqlType.VARCHAR));
          return kept;
        });
  }

  private static @Nullable String decodeOrNull(byte[] bytes, Collation collation, Frame frame) {
    int bad = collation.charset().firstMalformed(bytes, 0);
    if (bad < 0) return collation.decode(bytes);
    frame.session.complain(
        ValueErrors.INVALID_CHARACTERS,
        collation.charsetName(),
        HexFormat.of().withUpperCase().formatHex(bytes, bad, Math.min(bytes.length, bad + 3)));
    return null;
  }

  private static Evaluator toBytes(Evaluator value, SqlType type) {
    Evaluator whole = Casts.toBytes(value);
    long length = type.length();
    if (length < 0)
      return Conversion.of(
          whole,
          SqlType.string(whole.type().length(), Collation.BINARY),
          true,
          (bytes, frame) -> bytes);
    return Conversion.of(
        whole,
        SqlType.string(length, Collation.BINARY),
        true,
        (given, frame) -> {
          long limit = frame.session.get(SystemVariables.MAX_ALLOWED_PACKET);
          if (length > limit) {
            frame.session.complain(ValueErrors.RESULT_TOO_LARGE, "cast_as_binary", limit);
            return null;
          }
          byte[] bytes = (byte[]) given;
          if (bytes.length > length)
            frame.session.complain(
                ValueErrors.TRUNCATED_VALUE,
                "BINARY(" + length + ")",
                Conversions.quoted(bytes, whole.type()));
          return Arrays.copyOf(bytes, (int) length);
        });
  }

  private static boolean isStoredDate(Evaluator value) {
    return value instanceof ColumnValue && value.type().isTemporal();
  }

  private static Evaluator toTemporal(Evaluator value, SqlType type) {
    if (type.scale() > Time.MAX_SCALE)
      throw ValueErrors.PRECISION_TOO_BIG.error(type.scale(), "CAST", Time.MAX_SCALE);
    return Conversion.of(
        Casts.toCarrierOf(value, type),
        type,
        true,
        (given, frame) -> {
          if (given instanceof Time time)
            return TemporalStore.toScale(time, type.scale(), frame).clamped();
          if (!isStoredDate(value) && !((DateTime) given).isAllowedBy(frame.session.sqlModes())) {
            if (!value.type().isTemporal())
              frame.session.complain(ValueErrors.INCORRECT_VALUE, "datetime", 0);
            return null;
          }
          return type.kind() == TypeKind.DATE
              ? ((DateTime) given).date()
              : TemporalStore.toScale((DateTime) given, type.scale(), frame);
        });
  }
}
