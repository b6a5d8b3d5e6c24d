package io.locksim.jdbc.internal;

import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;

/** Finds its way through SQL that has not been parsed, and that may not parse. */
final class SqlText {
  private SqlText() {}

  /**
   * The position after the quoted text or comment that starts here; else just the next position.
   */
  static int skip(String sql, int at, SqlModes modes) {
    char first = sql.charAt(at);
    if (first == '\'' || first == '"' || first == '`') {
      boolean escapes = first != '`' && !modes.has(SqlMode.NO_BACKSLASH_ESCAPES);
      for (int i = at + 1; i < sql.length(); i++) {
        if (sql.charAt(i) == first) return i + 1;
        if (escapes && sql.charAt(i) == '\\') i++;
      }
      return sql.length();
    }
    if (sql.startsWith("/*", at) && !sql.startsWith("/*!", at)) return after(sql, "*/", at + 2);
    if (first == '#'
        || (sql.startsWith("--", at) && (at + 2 == sql.length() || sql.charAt(at + 2) <= ' ')))
      return after(sql, "\n", at);
    return at + 1;
  }

  static int countMarks(String sql, SqlModes modes) {
    int marks = 0;
    for (int at = 0; at < sql.length(); at = skip(sql, at, modes))
      if (sql.charAt(at) == '?') marks++;
    return marks;
  }

  /** The position of the bracket that closes the one here, or -1. */
  static int closing(String sql, int open, char close, SqlModes modes) {
    int depth = 0;
    for (int at = open; at < sql.length(); at = skip(sql, at, modes)) {
      if (sql.charAt(at) == sql.charAt(open)) depth++;
      if (sql.charAt(at) == close && --depth == 0) return at;
    }
    return -1;
  }

  private static int after(String sql, String end, int from) {
    int at = sql.indexOf(end, from);
    return at < 0 ? sql.length() : at + end.length();
  }
}
