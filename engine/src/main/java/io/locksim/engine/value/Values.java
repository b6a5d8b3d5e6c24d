package io.locksim.engine.value;

import io.locksim.engine.value.json.Json;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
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
    String text =
        switch (type.carrier()) {
          case LONG -> wholeText((Long) value, type);
          case DECIMAL -> ((BigDecimal) value).toPlainString();
          case DOUBLE -> Doubles.text((Double) value, type);
          case BYTES -> new String((byte[]) value, StandardCharsets.UTF_8);
          case DATE_TIME ->
              type.kind() == TypeKind.DATE
                  ? ((DateTime) value).dateText()
                  : ((DateTime) value).text(type.scale());
          case TIME -> ((Time) value).text(type.scale());
          case NONE, TEXT, JSON -> value.toString();
        };
    return type.zerofill()
        ? "0".repeat((int) Math.max(0, textLength(type) - text.length())) + text
        : text;
  }

  private static String wholeText(long number, SqlType type) {
    List<String> labels = type.labels();
    if (type.kind() == TypeKind.ENUM) return number == 0 ? "" : labels.get((int) number - 1);
    if (type.kind() == TypeKind.SET) {
      StringJoiner members = new StringJoiner(",");
      for (long rest = number; rest != 0; rest &= rest - 1)
        members.add(labels.get(Long.numberOfTrailingZeros(rest)));
      return members.toString();
    }
    if (number == 0 && type.kind() == TypeKind.YEAR) return "0000";
    return type.usesAllBits() ? Long.toUnsignedString(number) : Long.toString(number);
  }

  /** The bytes of a BIT value, highest first. */
  public static byte[] bitBytes(long bits, SqlType type) {
    byte[] bytes = new byte[(int) (type.length() + 7) / Byte.SIZE];
    for (int i = 0; i < bytes.length; i++)
      bytes[bytes.length - 1 - i] = (byte) (bits >>> (Byte.SIZE * i));
    return bytes;
  }

  /** The number that the last eight bytes spell, highest first. */
  public static long bitsOf(byte[] bytes) {
    long bits = 0;
    for (byte b : bytes) bits = (bits << Byte.SIZE) | (b & 0xFF);
    return bits;
  }

  /** The most characters that the text of a value of this type has. */
  public static long textLength(SqlType type) {
    int fraction = type.scale() > 0 ? type.scale() + 1 : 0;
    int sign = type.unsigned() ? 0 : 1;
    return switch (type.kind()) {
      case NULL -> 0;
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT ->
          type.length() > 0
              ? type.length()
              : type.precision()
                  + (type.kind() == TypeKind.MEDIUMINT && !type.unsigned() ? 2 : sign);
      case YEAR -> 4;
      case ENUM -> type.labels().stream().mapToInt(String::length).max().orElse(0);
      case SET -> String.join(",", type.labels()).length();
      case DECIMAL -> type.length() + (type.scale() > 0 ? 1 : 0) + sign;
      case FLOAT -> type.length() > 0 ? type.length() : 12;
      case DOUBLE -> type.length() > 0 ? type.length() : 22;
      case BIT, CHAR, VARCHAR, TEXT, BINARY, VARBINARY, BLOB -> type.length();
      case DATE -> 10;
      case DATETIME, TIMESTAMP -> 19 + fraction;
      case TIME -> 10 + fraction;
      case JSON -> SqlType.LONGEST;
    };
  }

  /** The value as an SQL literal. */
  public static String literal(@Nullable Object value, SqlType type) {
    if (value == null) return "NULL";
    if (value instanceof byte[] bytes) return "x'" + HexFormat.of().formatHex(bytes) + "'";
    if (value instanceof Double number) return Doubles.text(number);
    boolean quoted = !(value instanceof Number) || !type.labels().isEmpty();
    return quoted
        ? "'" + text(value, type).replace("\\", "\\\\").replace("'", "''") + "'"
        : text(value, type);
  }

  /** Up to so many bytes as messages show them: ASCII as it is, and the rest in hexadecimal. */
  public static String printable(byte[] bytes, int from, int most) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < bytes.length && i < from + most; i++) {
      if (bytes[i] >= ' ') text.append((char) bytes[i]);
      else text.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
    }
    return from + most < bytes.length ? text + "..." : text.toString();
  }

  /** The order of an index or an ORDER BY on this type, for values that are not null. */
  public static Comparator<Object> order(SqlType type) {
    return new Order(type);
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
      case NONE, TEXT -> "";
      case BYTES -> new byte[type.kind() == TypeKind.BINARY ? (int) type.length() : 0];
      case DATE_TIME -> DateTime.ZERO;
      case TIME -> Time.ZERO;
      case JSON -> Json.NULL;
    };
  }

  /** One class for every type, so that a caller's call of it can be inlined. */
  private static final class Order implements Comparator<Object> {
    private final Carrier carrier;
    private final Collation collation;

    /** Adding it makes the signed order of Longs the unsigned one. */
    private final long bias;

    Order(SqlType type) {
      carrier = type.carrier();
      collation = type.collation();
      bias = type.usesAllBits() ? Long.MIN_VALUE : 0;
    }

    @Override
    public int compare(Object a, Object b) {
      if (carrier == Carrier.LONG) return Long.compare((Long) a + bias, (Long) b + bias);
      if (carrier == Carrier.TEXT) return collation.compare((String) a, (String) b);
      return switch (carrier) {
        case DECIMAL -> ((BigDecimal) a).compareTo((BigDecimal) b);
        case DOUBLE -> Double.compare((Double) a + 0.0, (Double) b + 0.0);
        case BYTES -> Arrays.compareUnsigned((byte[]) a, (byte[]) b);
        case DATE_TIME -> ((DateTime) a).compareTo((DateTime) b);
        case TIME -> ((Time) a).compareTo((Time) b);
        case JSON -> ((Json) a).compareTo((Json) b);
        case NONE, LONG, TEXT -> 0;
      };
    }
  }
}
