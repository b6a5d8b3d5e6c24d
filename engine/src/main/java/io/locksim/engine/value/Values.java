package io.locksim.engine.value;

import io.locksim.engine.error.SqlError;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What can be done with a value and its type alone. */
public final class Values {
  public static final Long FALSE = 0L;
  public static final Long TRUE = 1L;

  private Values() {}

  public static Long of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** The value as MySQL sends it in a text result. */
  public static String text(Object value, SqlType type) {
    return switch (type.carrier()) {
      case LONG -> type.usesAllBits() ? Long.toUnsignedString((Long) value) : value.toString();
      case DECIMAL -> ((BigDecimal) value).toPlainString();
      case BYTES -> Collation.DEFAULT.decode((byte[]) value);
      case DATE_TIME ->
          type.kind() == TypeKind.DATE
              ? ((DateTime) value).dateText()
              : ((DateTime) value).text(type.scale());
      case TIME -> ((Time) value).text(type.scale());
      case NONE, DOUBLE, TEXT, JSON -> value.toString();
    };
  }

  /** The value as an SQL literal. */
  public static String literal(@Nullable Object value, SqlType type) {
    if (value == null) return "NULL";
    if (value instanceof byte[] bytes) return "x'" + HexFormat.of().formatHex(bytes) + "'";
    boolean quoted = !(value instanceof Number) || !type.labels().isEmpty();
    return quoted
        ? "'" + text(value, type).replace("\\", "\\\\").replace("'", "''") + "'"
        : text(value, type);
  }

  /** The order of an index or an ORDER BY on this type, for values that are not null. */
  public static Comparator<Object> order(SqlType type) {
    Collation collation = type.collation();
    return switch (type.carrier()) {
      case LONG ->
          type.usesAllBits()
              ? (a, b) -> Long.compareUnsigned((Long) a, (Long) b)
              : (a, b) -> Long.compare((Long) a, (Long) b);
      case DECIMAL -> (a, b) -> ((BigDecimal) a).compareTo((BigDecimal) b);
      case DOUBLE -> (a, b) -> Double.compare((Double) a + 0.0, (Double) b + 0.0);
      case TEXT -> (a, b) -> collation.compare((String) a, (String) b);
      case BYTES -> (a, b) -> Arrays.compareUnsigned((byte[]) a, (byte[]) b);
      case DATE_TIME -> (a, b) -> ((DateTime) a).compareTo((DateTime) b);
      case TIME -> (a, b) -> ((Time) a).compareTo((Time) b);
      case NONE -> Comparator.comparing(Object::toString);
      case JSON -> throw SqlError.unsupported("JSON");
    };
  }

  /** Maps values that are not null to hash keys, which are equal where {@link #order} says so. */
  public static UnaryOperator<Object> hashKey(SqlType type) {
    Collation collation = type.collation();
    return switch (type.carrier()) {
      case DECIMAL -> value -> ((BigDecimal) value).stripTrailingZeros();
      case DOUBLE -> value -> (Double) value + 0.0;
      case TEXT -> value -> collation.key((String) value);
      case BYTES -> value -> ByteBuffer.wrap((byte[]) value);
      case NONE, LONG, DATE_TIME, TIME, JSON -> value -> value;
    };
  }

  /** The value that a NOT NULL column gets when it has nothing better. */
  public static Object implicitDefault(SqlType type) {
    return switch (type.carrier()) {
      case LONG -> type.kind() == TypeKind.ENUM ? 1L : 0L;
      case DECIMAL -> BigDecimal.ZERO.setScale(type.scale());
      case DOUBLE -> 0.0;
      case TEXT -> "";
      case BYTES -> new byte[type.kind() == TypeKind.BINARY ? (int) type.length() : 0];
      case DATE_TIME -> DateTime.ZERO;
      case TIME -> new Time(0);
      case NONE, JSON -> throw SqlError.unsupported("JSON");
    };
  }
}
