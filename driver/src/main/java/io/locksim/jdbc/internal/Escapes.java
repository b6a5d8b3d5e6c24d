package io.locksim.jdbc.internal;

import io.locksim.engine.value.SqlModes;
import java.sql.SQLException;
import java.util.Locale;

/** Turns JDBC's escapes, such as <code>{d '2024-05-06'}</code>, into MySQL. */
final class Escapes {
  private static final int MOST_NESTED = 100;

  private Escapes() {}

  static String translate(String sql, SqlModes modes) throws SQLException {
    return translate(sql, modes, 0);
  }

  private static String translate(String sql, SqlModes modes, int depth) throws SQLException {
    if (sql.indexOf('{') < 0 || depth > MOST_NESTED) return sql;
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < sql.length()) {
      int close = sql.charAt(at) == '{' ? SqlText.closing(sql, at, '}', modes) : -1;
      if (close < 0 && sql.charAt(at) == '{') return out.append(sql, at, sql.length()).toString();
      int next = close >= 0 ? close + 1 : SqlText.skip(sql, at, modes);
      if (close >= 0)
        out.append(escape(translate(sql.substring(at + 1, close), modes, depth + 1).strip()));
      else out.append(sql, at, next);
      at = next;
    }
    return out.toString();
  }

  private static String escape(String body) throws SQLException {
    int end = 0;
    while (end < body.length() && Character.isLetter(body.charAt(end))) end++;
    String rest = body.substring(end).strip();
    return switch (body.substring(0, end).toLowerCase(Locale.ROOT)) {
      case "d", "t", "ts", "oj" -> rest;
      case "fn" -> function(rest);

      case "call" -> "CALL " + rest;
      default -> "{" + body + "}";
    };
  }

  /** MySQL has JDBC's functions under the same names, but CONVERT takes a JDBC type. */
  private static String function(String call) throws SQLException {
    int open = call.indexOf('(');
    int comma = call.lastIndexOf(',');
    if (open < 0
        || comma < open
        || !call.endsWith(")")
        || !call.substring(0, open).strip().equalsIgnoreCase("convert")) return call;
    String value = call.substring(open + 1, comma);
    String type = call.substring(comma + 1, call.length() - 1).strip().toUpperCase(Locale.ROOT);
    return switch (type.startsWith("SQL_") ? type.substring("SQL_".length()) : type) {
      case "TINYINT", "SMALLINT", "INTEGER", "BIGINT", "BIT", "REAL" -> "0 + " + value;
      case "DECIMAL", "DOUBLE", "FLOAT" -> "0.0 + " + value;
      case "CHAR", "VARCHAR", "LONGVARCHAR" -> "CAST(" + value + " AS CHAR)";
      case "BINARY", "VARBINARY", "LONGVARBINARY" -> "CAST(" + value + " AS BINARY)";
      case "DATE" -> "CAST(" + value + " AS DATE)";
      case "TIME" -> "CAST(" + value + " AS TIME)";
      case "TIMESTAMP" -> "CAST(" + value + " AS DATETIME)";
      default ->
          throw new SQLException(
              "Unsupported conversion type '" + type + "' found while processing escape token.",
              "S1000");
    };
  }
}
