package io.locksim.engine.system;

import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.stream.Collectors;

/** Names, strings and types as MySQL writes them in a definition. */
public final class Spelling {
  private Spelling() {}

  public static String name(String name) {
    return Quoting.BACKTICKS.name(name);
  }

  public static String string(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('\'');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\0' -> quoted.append("\\0");
        case '\n' -> quoted.append("\\n");
        case '\r' -> quoted.append("\\r");
        case '\\' -> quoted.append("\\\\");
        case '\'' -> quoted.append("''");
        default -> quoted.append(c);
      }
    }
    return quoted.append('\'').toString();
  }

  /** The bare name of a type, such as {@code mediumtext}. */
  static String dataType(SqlType type) {
    String kind = type.kind().name().toLowerCase(Locale.ROOT);
    if (type.kind() == TypeKind.NULL) return "binary";
    if (!isLarge(type)) return kind;
    long bytes = type.length();
    return (bytes <= 0xFF ? "tiny" : bytes <= 0xFFFF ? "" : bytes <= 0xFF_FFFF ? "medium" : "long")
        + kind;
  }

  /** A column's type without its collation, such as {@code decimal(8,2) unsigned}. */
  static String columnType(SqlType type) {
    String size =
        switch (type.kind()) {
          case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT ->
              type.zerofill()
                      || (type.kind() == TypeKind.TINYINT && type.length() == 1 && !type.unsigned())
                  ? "(" + type.length() + ")"
                  : "";
          case DECIMAL, FLOAT, DOUBLE ->
              type.scale() == SqlType.FLOATING
                  ? ""
                  : "(" + type.length() + "," + type.scale() + ")";
          case NULL, BIT, CHAR, VARCHAR, BINARY, VARBINARY -> "(" + type.length() + ")";
          case DATETIME, TIMESTAMP, TIME -> precision(type);
          case ENUM, SET ->
              type.labels().stream()
                  .map(Spelling::string)
                  .collect(Collectors.joining(",", "(", ")"));
          case YEAR, DATE, TEXT, BLOB, JSON -> "";
        };
    boolean signable =
        type.kind().isInteger()
            || type.carrier() == Carrier.DECIMAL
            || type.carrier() == Carrier.DOUBLE;
    return dataType(type)
        + size
        + (signable && type.unsigned() ? " unsigned" : "")
        + (signable && type.zerofill() ? " zerofill" : "");
  }

  /** The digits of a second in parentheses, if there are any. */
  static String precision(SqlType type) {
    return type.scale() == 0 ? "" : "(" + type.scale() + ")";
  }

  static boolean isLarge(SqlType type) {
    return type.kind() == TypeKind.TEXT || type.kind() == TypeKind.BLOB;
  }

  static boolean hasCollation(SqlType type) {
    return type.carrier() == Carrier.TEXT || !type.labels().isEmpty();
  }

  /** Whether a definition needs COLLATE. MySQL also names the one default that 8.0 changed. */
  static boolean needsCollate(Collation collation) {
    return collation == Collation.DEFAULT || !collation.isDefault();
  }

  /** A stored value as text. A TIMESTAMP is moved to the zone. */
  static String value(Object value, SqlType type, ZoneId zone) {
    if (type.kind() == TypeKind.BIT) return "b'" + Long.toBinaryString((Long) value) + "'";
    if (type.kind() == TypeKind.TIMESTAMP && value instanceof DateTime utc && !utc.hasZeroPart())
      return Values.text(
          DateTime.of(LocalDateTime.ofInstant(utc.toLocal().toInstant(ZoneOffset.UTC), zone)),
          type);
    return Values.text(value, type);
  }
}
