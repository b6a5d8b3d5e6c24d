package io.locksim.jdbc.internal;

import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.TypedValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.JDBCType;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Turns Java values into the SQL values that Connector/J's literals for them would be. The types
 * are few, because the engine makes a plan for each combination.
 */
final class ParameterValues {
  private static final int MOST_DIGITS = 65;
  private static final int MOST_DECIMALS = 30;
  private static final int USUAL_WHOLE_DIGITS = 18;
  private static final int SHORT_STRING = 255;
  private static final SqlType WIDEST_VARCHAR = SqlType.varchar(16_383, Collation.DEFAULT);
  private static final SqlType LONG_TEXT = SqlType.of(TypeKind.TEXT, 0xFFFF_FFFFL, 0);
  private static final SqlType LONG_BLOB = SqlType.of(TypeKind.BLOB, 0xFFFF_FFFFL, 0);

  private ParameterValues() {}

  static SqlType typeOf(String text) {
    return text.length() <= SHORT_STRING
        ? SqlType.VARCHAR
        : text.length() <= WIDEST_VARCHAR.length() ? WIDEST_VARCHAR : LONG_TEXT;
  }

  /** Takes the array over. */
  static TypedValue bytes(byte[] bytes) {
    return new TypedValue(bytes, bytes.length <= SHORT_STRING ? SqlType.VARBINARY : LONG_BLOB);
  }

  /** The value of {@code setObject} without a type. */
  static TypedValue of(@Nullable Object value, DriverOptions options) throws SQLException {
    if (value == null) return TypedValue.NULL;
    if (value instanceof String text) return text(text);
    if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) return whole(((Number) value).longValue());
    if (value instanceof Boolean truth) return whole(truth ? 1 : 0);
    if (value instanceof BigDecimal number) return exact(number);
    if (value instanceof BigInteger number) return exact(new BigDecimal(number));
    if (value instanceof Double || value instanceof Float) return approximate((Number) value);
    if (value instanceof byte[] bytes) return bytes(bytes.clone());
    int temporalType = TemporalParameters.sqlTypeOf(value, options);
    if (temporalType != Types.OTHER)
      return text(TemporalParameters.text(value, temporalType, null, options));
    if (value instanceof Blob blob) return bytes(Streams.read(blob.getBinaryStream(), -1));
    if (value instanceof Clob clob) return text(Streams.read(clob.getCharacterStream(), -1));
    if (value instanceof InputStream stream) return bytes(Streams.read(stream, -1));
    if (value instanceof Reader reader) return text(Streams.read(reader, -1));
    return serialized(value);
  }

  /** The value of {@code setObject} with one of {@link Types}; a negative scale is none. */
  static TypedValue of(@Nullable Object value, int sqlType, int scale, DriverOptions options)
      throws SQLException {
    if (value == null || sqlType == Types.NULL) return TypedValue.NULL;
    if (TemporalParameters.sqlTypeOf(value, options) != Types.OTHER)
      return text(TemporalParameters.text(value, sqlType, null, options));
    if (!(value instanceof Number || value instanceof String || value instanceof Boolean))
      return of(value, options);
    try {
      return switch (sqlType) {
        case Types.BIT, Types.BOOLEAN -> whole(truth(value) ? 1 : 0);
        case Types.TINYINT, Types.SMALLINT, Types.INTEGER -> whole(number(value).intValue());
        case Types.BIGINT -> whole(number(value).longValue());
        case Types.REAL -> approximate(number(value).floatValue());
        case Types.FLOAT, Types.DOUBLE -> approximate(number(value).doubleValue());
        case Types.DECIMAL, Types.NUMERIC -> {
          if (!(value instanceof BigDecimal || value instanceof String)) yield of(value, options);
          BigDecimal number = new BigDecimal(value.toString());
          yield exact(scale < 0 ? number : number.setScale(scale, RoundingMode.HALF_UP));
        }
        case Types.ARRAY,
            Types.STRUCT,
            Types.REF,
            Types.REF_CURSOR,
            Types.ROWID,
            Types.DISTINCT,
            Types.DATALINK ->
            throw SqlExceptions.unsupported("the SQL type " + JDBCType.valueOf(sqlType));
        case Types.DATE, Types.TIME, Types.TIMESTAMP ->
            text(
                TemporalParameters.text(
                    TemporalParameters.parse(value.toString()), sqlType, null, options));
        // Even for a type of string, a number stays a number.
        default -> of(value, options);
      };
    } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
      throw SqlExceptions.misuse(
          "Cannot convert " + value.getClass() + " to SQL type requested due to " + e, e);
    }
  }

  private static TypedValue text(String text) {
    return new TypedValue(text, typeOf(text));
  }

  private static TypedValue whole(long number) {
    return new TypedValue(number, SqlType.BIGINT);
  }

  private static TypedValue exact(BigDecimal given) throws SQLException {
    int wholeDigits = Math.max(0, given.precision() - given.scale());
    if (wholeDigits > MOST_DIGITS || given.scale() > 10 * MOST_DIGITS)
      return approximate(given.doubleValue());
    BigDecimal number =
        given.setScale(
            Math.max(
                0, Math.min(given.scale(), Math.min(MOST_DECIMALS, MOST_DIGITS - wholeDigits))),
            RoundingMode.HALF_UP);
    if (number.scale() == 0) {
      int bits = number.unscaledValue().bitLength();
      if (bits < Long.SIZE) return whole(number.longValue());
      if (bits == Long.SIZE && number.signum() > 0)
        return new TypedValue(number.longValue(), SqlType.UNSIGNED_BIGINT);
    }
    int digits =
        wholeDigits <= USUAL_WHOLE_DIGITS ? USUAL_WHOLE_DIGITS + number.scale() : MOST_DIGITS;
    return new TypedValue(number, SqlType.decimal(digits, number.scale()));
  }

  /**
   * Java prints an exponent only for large and small numbers, and without one a literal is exact.
   */
  private static TypedValue approximate(Number number) throws SQLException {
    if (!Double.isFinite(number.doubleValue()))
      throw SqlExceptions.misuse(
          "'" + number + "' is not a valid numeric or approximate numeric value");
    String printed = number.toString();
    return printed.indexOf('E') < 0
        ? exact(new BigDecimal(printed))
        : new TypedValue(Double.valueOf(printed), SqlType.DOUBLE);
  }

  private static Number number(Object value) {
    if (value instanceof Boolean truth) return truth ? 1 : 0;
    return value instanceof Number number ? number : new BigDecimal(value.toString());
  }

  private static boolean truth(Object value) {
    return switch (value.toString().toLowerCase(Locale.ROOT)) {
      case "true", "y" -> true;
      case "false", "n" -> false;
      default -> number(value).longValue() != 0;
    };
  }

  /** What Connector/J does with a class that it does not know, a UUID or an enum among them. */
  private static TypedValue serialized(Object value) throws SQLException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw SqlExceptions.misuse(
          "Cannot convert " + value.getClass() + " to SQL type requested due to " + e, e);
    }
    return bytes(bytes.toByteArray());
  }
}
