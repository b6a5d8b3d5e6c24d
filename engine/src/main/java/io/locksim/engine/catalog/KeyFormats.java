package io.locksim.engine.catalog;

import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The three ways in which a key is written out. */
public final class KeyFormats {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int DIGITS_PER_WORD = 9;
  private static final int LONGEST_IN_ERRORS = 64;

  private KeyFormats() {}

  /** As error messages quote it. */
  public static String forError(IndexKey key, @Nullable Object[] row, int parts) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts; i++) {
      if (!text.isEmpty()) text.append('-');
      Object value = key.value(row, i);
      if (value instanceof Long bits && key.type(i).kind() == TypeKind.BIT)
        value =
            Arrays.copyOfRange(
                ByteBuffer.allocate(Long.BYTES).putLong(bits).array(),
                Long.BYTES - (int) (key.type(i).length() + 7) / Byte.SIZE,
                Long.BYTES);
      if (value instanceof byte[] bytes) {
        for (byte b : bytes)
          text.append(b >= ' ' && b < 0x7F ? String.valueOf((char) b) : "\\x" + HEX.toHexDigits(b));

      } else {
        text.append(value == null ? "NULL" : Values.text(value, key.type(i)));
      }
    }
    return text.substring(0, Math.min(text.length(), LONGEST_IN_ERRORS));
  }

  /** As SQL literals; a key of several parts is in angle brackets. */
  static String forPeople(TableDef table, IndexKey key, @Nullable Object[] row) {
    StringJoiner text = key.parts() == 1 ? new StringJoiner("") : new StringJoiner(", ", "<", ">");
    for (int i = 0; i < key.parts(); i++) {
      text.add(
          (isRowId(table, key, i) ? "row " : "") + Values.literal(key.value(row, i), key.type(i)));
    }
    return text.toString();
  }

  /** As LOCK_DATA shows it, which for most types is InnoDB's stored form. */
  static String lockData(TableDef table, IndexKey key, @Nullable Object[] row) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < key.parts(); i++) {
      Object value = key.value(row, i);
      if (value == null) {
        text.add("NULL");
      } else {
        text.add(
            isRowId(table, key, i)
                ? "0x" + hex((Long) value, 6)
                : stored(value, key.type(i), key.part(i).prefixLength()));
      }
    }
    return text.toString();
  }

  private static boolean isRowId(TableDef table, IndexKey key, int part) {
    return key.part(part).column() == table.columns().size();
  }

  private static String stored(Object value, SqlType type, int prefixLength) {
    return switch (type.kind()) {
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT, ENUM, SET ->
          type.usesAllBits() ? Long.toUnsignedString((Long) value) : value.toString();
      case YEAR -> Long.toString(Math.max(0, (Long) value - 1900));
      case BIT -> "0x" + hex((Long) value, (int) (type.length() + 7) / 8);
      case VARCHAR -> quoted((String) value);
      case CHAR -> {
        long padding =
            (prefixLength > 0 ? prefixLength : type.length())
                - type.collation().encode((String) value).length;
        yield quoted(value + " ".repeat((int) Math.max(0, padding)));
      }
      case TEXT -> "0x" + HEX.formatHex(type.collation().encode((String) value));
      case BINARY, VARBINARY, BLOB -> "0x" + HEX.formatHex((byte[]) value);
      case FLOAT ->
          "0x"
              + HEX.toHexDigits(
                  Integer.reverseBytes(Float.floatToIntBits(((Double) value).floatValue())));
      case DOUBLE ->
          "0x" + HEX.toHexDigits(Long.reverseBytes(Double.doubleToLongBits((Double) value)));
      case DECIMAL -> "0x" + decimal((BigDecimal) value, type);
      case DATE, DATETIME, TIMESTAMP -> dateTime((DateTime) value, type);
      case TIME -> time((Time) value, type.scale());
      case NULL, JSON -> throw new IllegalArgumentException(type.kind() + " cannot be a key");
    };
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .forEach(
            c ->
                quoted.append(
                    switch (c) {
                      case '\'' -> "''";
                      case '\\' -> "\\\\";
                      case 0 -> "\\0";
                      default -> Character.isBmpCodePoint(c) ? Character.toString(c) : "?";
                    }));
    return quoted.append('\'').toString();
  }

  private static String dateTime(DateTime value, SqlType type) {
    if (type.kind() == TypeKind.DATE)
      return Integer.toString(value.year() * 512 + value.month() * 32 + value.day());
    String fraction = hex(fraction(value.time(), type.scale()), fractionBytes(type.scale()));
    if (type.kind() == TypeKind.TIMESTAMP) {
      return "0x"
          + hex(value.hasZeroPart() ? 0 : value.toLocal().toEpochSecond(ZoneOffset.UTC), 4)
          + fraction;
    }
    long date = (value.year() * 13L + value.month()) * 32 + value.day();
    return "0x" + hex((1L << 39) + (date << 17) + clock(value.time()), 5) + fraction;
  }

  private static String time(Time value, int scale) {
    int shift = Byte.SIZE * fractionBytes(scale);
    long magnitude = (clock(value) << shift) + fraction(value, scale);
    return "0x"
        + hex(
            (1L << (23 + shift)) + (value.micros() < 0 ? -magnitude : magnitude),
            3 + fractionBytes(scale));
  }

  private static long clock(Time time) {
    return ((long) time.hour() << 12) + ((long) time.minute() << 6) + time.second();
  }

  private static int fractionBytes(int scale) {
    return (scale + 1) / 2;
  }

  private static long fraction(Time time, int scale) {
    return time.microsecond() / (long) Math.pow(100, 3 - fractionBytes(scale));
  }

  /** Nine digits to four bytes, with the odd digits furthest from the point. */
  private static String decimal(BigDecimal value, SqlType type) {
    int wholeDigits = (int) type.length() - type.scale();
    String digits = value.abs().unscaledValue().toString();
    digits = "0".repeat(Math.max(0, (int) type.length() - digits.length())) + digits;
    StringBuilder words = new StringBuilder();
    for (int from = 0, to; from < digits.length(); from = to) {
      boolean oddStart = from == 0 && wholeDigits % DIGITS_PER_WORD != 0;
      to =
          oddStart
              ? wholeDigits % DIGITS_PER_WORD
              : Math.min(from + DIGITS_PER_WORD, digits.length());
      words.append(
          hex(Long.parseLong(digits.substring(from, to)), Math.min(4, (to - from + 1) / 2)));
    }
    byte[] bytes = HEX.parseHex(words);
    if (value.signum() < 0) {
      for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) ~bytes[i];
    }
    bytes[0] ^= Byte.MIN_VALUE;
    return HEX.formatHex(bytes);
  }

  private static String hex(long value, int bytes) {
    return HEX.toHexDigits(value, 2 * bytes);
  }
}
