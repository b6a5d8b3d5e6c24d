package io.locksim.jdbc.internal;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads a value that is not null as a string or as bytes. */
final class TextGetters {
  private TextGetters() {}

  /** Connector/J decodes the server's text and prints it again, which changes numbers and times. */
  static String string(Object value, SqlType type, DriverOptions options) {
    if (value instanceof String text) return text;
    if (value instanceof Double real) return NumberGetters.asSent(real, type).toString();
    if (value instanceof BigDecimal exact) return exact.toString();
    if (value instanceof DateTime time
        && type.kind() != TypeKind.DATE
        && time.time().microsecond() == 0) return time.text(0);
    if (value instanceof Time time) return time(time, type);
    if (value instanceof Long number && !NumberGetters.isString(type)) {
      if (type.kind() == TypeKind.YEAR && options.yearIsDateType())
        return TemporalGetters.firstDayOf(number).dateText();
      return type.usesAllBits() && type.kind() != TypeKind.BIT
          ? Long.toUnsignedString(number)
          : number.toString();
    }
    return serverText(value, type);
  }

  /** The sign belongs to the hours: it takes the place of a leading zero, and is lost with none. */
  private static String time(Time time, SqlType type) {
    String text = time.text(time.microsecond() == 0 ? 0 : type.scale());
    return text.startsWith("-00")
        ? text.substring(1)
        : text.startsWith("-0") ? "-" + text.substring(2) : text;
  }

  static String serverText(Object value, SqlType type) {
    return value instanceof byte[] bytes
        ? new String(bytes, StandardCharsets.UTF_8)
        : Values.text(value, type);
  }

  /** The bytes that the server would send, in an array that the caller may keep. */
  static byte[] bytes(Object value, SqlType type) {
    if (value instanceof byte[] bytes) return bytes.clone();
    if (value instanceof String text) return type.collation().encode(text);
    if (type.kind() != TypeKind.BIT)
      return serverText(value, type).getBytes(StandardCharsets.UTF_8);
    byte[] all = ByteBuffer.allocate(Long.BYTES).putLong((Long) value).array();
    return Arrays.copyOfRange(
        all, Long.BYTES - (int) (Math.max(1, type.length()) + 7) / 8, Long.BYTES);
  }
}
