package io.locksim.jdbc.internal;

import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.text.NumberFormat;
import java.util.Locale;

/**
 * Reads a value that is not null as a number or a truth, with Connector/J's conversions and errors.
 */
final class NumberGetters {
  private NumberGetters() {}

  /** A whole number in the target's range. A fraction is cut off. */
  static long whole(
      Object value, SqlType type, long least, long most, Class<?> target, DriverOptions options)
      throws SQLException {
    if (type.kind() == TypeKind.BIT && target == Long.class) return (Long) value;
    Number number = number(value, type, target, options);
    if (number instanceof Long whole) {
      if (whole < least || whole > most) throw SqlExceptions.outOfRange(whole.toString(), target);
      return whole;
    }
    BigDecimal exact = decimal(number);
    if (exact.compareTo(BigDecimal.valueOf(least)) < 0
        || exact.compareTo(BigDecimal.valueOf(most)) > 0) throw outOfRange(number, target);
    return exact.longValue();
  }

  /** Of a string, this is its only byte and not the number that it spells. */
  static byte toByte(Object value, SqlType type, DriverOptions options) throws SQLException {
    if (!isString(type))
      return (byte) whole(value, type, Byte.MIN_VALUE, Byte.MAX_VALUE, Byte.class, options);
    byte[] bytes = TextGetters.bytes(value, type);
    if (bytes.length > 1)
      throw SqlExceptions.outOfRange(TextGetters.serverText(value, type), Byte.class);
    return bytes.length == 1 ? bytes[0] : number(value, type, Byte.class, options).byteValue();
  }

  static float toFloat(Object value, SqlType type, DriverOptions options) throws SQLException {
    Number number = number(value, type, Float.class, options);
    if (Math.abs(number.doubleValue()) > Float.MAX_VALUE) throw outOfRange(number, Float.class);
    return number.floatValue();
  }

  static double toDouble(Object value, SqlType type, DriverOptions options) throws SQLException {
    return number(value, type, Double.class, options).doubleValue();
  }

  static BigDecimal toDecimal(Object value, SqlType type, DriverOptions options)
      throws SQLException {
    return decimal(number(value, type, BigDecimal.class, options));
  }

  /** Of the negative numbers, only -1 is true. */
  static boolean toBoolean(Object value, SqlType type, DriverOptions options) throws SQLException {
    if (isString(type)) {
      String text = TextGetters.serverText(value, type);
      if (text.equalsIgnoreCase("Y")
          || text.equalsIgnoreCase("yes")
          || text.equalsIgnoreCase("T")
          || text.equalsIgnoreCase("true")) return true;
      if (text.equalsIgnoreCase("N")
          || text.equalsIgnoreCase("no")
          || text.equalsIgnoreCase("F")
          || text.equalsIgnoreCase("false")) return false;
    }
    double number = number(value, type, Boolean.class, options).doubleValue();
    return number > 0 || number == -1;
  }

  /** A Long, a Double or a BigDecimal. */
  private static Number number(Object value, SqlType type, Class<?> target, DriverOptions options)
      throws SQLException {
    if (isString(type)) return parse(TextGetters.serverText(value, type), options);
    if (value instanceof Long whole)
      return whole < 0 && type.usesAllBits() ? new BigDecimal(Long.toUnsignedString(whole)) : whole;
    if (value instanceof Double real) return asSent(real, type);
    if (value instanceof BigDecimal exact) return exact;
    throw SqlExceptions.noConversion(type.kind().name(), target);
  }

  /** A FLOAT, or a DOUBLE of fixed scale, loses digits on its way to a client. */
  static Double asSent(Double real, SqlType type) {
    return type.kind() == TypeKind.DOUBLE && type.scale() == SqlType.FLOATING
        ? real
        : Double.valueOf(Values.text(real, type));
  }

  static boolean isString(SqlType type) {
    Carrier carrier = type.carrier();
    return carrier == Carrier.TEXT
        || carrier == Carrier.BYTES
        || carrier == Carrier.JSON
        || type.kind() == TypeKind.ENUM
        || type.kind() == TypeKind.SET;
  }

  private static Number parse(String text, DriverOptions options) throws SQLException {
    if (text.isEmpty()) {
      if (options.emptyStringsConvertToZero()) return 0L;
      throw SqlExceptions.badData("Cannot convert empty string to numeric value");
    }
    try {
      BigDecimal exact = new BigDecimal(text);
      boolean approximate =
          text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
      if (approximate && Double.isFinite(exact.doubleValue())) return exact.doubleValue();
      if (!approximate)
        return exact.unscaledValue().bitLength() < Long.SIZE ? (Number) exact.longValue() : exact;
    } catch (NumberFormatException notANumber) {
      // Reported below.
    }
    throw SqlExceptions.badData("Cannot determine value type from string '" + text + "'");
  }

  private static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal exact) return exact;
    return number instanceof Long whole
        ? BigDecimal.valueOf(whole)
        : BigDecimal.valueOf(number.doubleValue());
  }

  private static SQLException outOfRange(Number number, Class<?> target) {
    return SqlExceptions.outOfRange(NumberFormat.getInstance(Locale.US).format(number), target);
  }
}
