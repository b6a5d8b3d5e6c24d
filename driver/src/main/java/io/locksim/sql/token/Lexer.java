package io.locksim.sql.token;

import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import org.jspecify.annotations.Nullable;

/**
 * Finds where MySQL's tokens start and end. It allocates nothing, so that the statement cache can
 * afford to run it over every statement. Text that is no token, such as a string that is never
 * closed, is one MALFORMED token to the end. For one thread.
 */
public final class Lexer {
  /** A version comment that names a later version than this is only a comment. */
  private static final int SERVER_VERSION = 80031;

  private static final int VERSION_DIGITS = 5;

  /** A whole number of this many digits always fits a long. */
  private static final int LONGEST_PLAIN_NUMBER = 18;

  private final String sql;
  private final int length;
  private final boolean ansiQuotes;
  private final boolean backslashEscapes;
  private int start;
  private int at;
  private boolean inVersionComment;

  /** Where a word would touch the dot of a qualified name, and so be a name even if reserved. */
  private int qualifiedAt = -1;

  /** Where a dot parts two names even if a digit follows it. */
  private int separatorAt = -1;

  public Lexer(String sql, SqlModes modes) {
    this.sql = sql;
    length = sql.length();
    ansiQuotes = modes.has(SqlMode.ANSI_QUOTES);
    backslashEscapes = !modes.has(SqlMode.NO_BACKSLASH_ESCAPES);
  }

  /** Where the last token starts. */
  public int start() {
    return start;
  }

  public int end() {
    return at;
  }

  /** Moves to the next token. Words that are part of a qualified name count as quoted. */
  public Token.Kind next() {
    while (true) {
      while (at < length && isSpace(sql.charAt(at))) at++;
      start = at;
      if (at >= length) return Token.Kind.END;
      char c = sql.charAt(at);
      if (isNameCharacter(c)) return isDigit(c) && at != qualifiedAt ? number() : word();
      Token.Kind kind = punctuation(c);
      if (kind != null) return kind;
    }
  }

  /** Whether the text so far has opened a version comment and not closed it. */
  boolean inVersionComment() {
    return inVersionComment;
  }

  /**
   * Whether a number has no exponent, and is short enough that its value cannot affect its type.
   */
  public static boolean isPlainNumber(String sql, int from, int to) {
    if (to - from > LONGEST_PLAIN_NUMBER) return false;
    for (int i = from; i < to; i++) {
      if (sql.charAt(i) > '9') return false;
    }
    return true;
  }

  /** The index after the opening of a version comment, or -1 if it is for a later version. */
  static int versionCommentBody(String sql, int opening) {
    int digits = opening + "/*!".length();
    int version = 0;
    for (int i = digits; i < digits + VERSION_DIGITS; i++) {
      if (i >= sql.length() || !isDigit(sql.charAt(i))) return digits;
      version = version * 10 + sql.charAt(i) - '0';
    }
    return version <= SERVER_VERSION ? digits + VERSION_DIGITS : -1;
  }

  /** The index after a version comment that is not run, or -1. It may hold plain comments. */
  static int endOfSkippedComment(String sql, int opening) {
    boolean nested = false;
    for (int i = opening + 2; i < sql.length(); i++) {
      if (sql.startsWith("*/", i)) {
        if (!nested) return i + 2;
        nested = false;
        i++;
      } else if (!nested && sql.startsWith("/*", i)) {
        nested = true;
        i++;
      }
    }
    return -1;
  }

  /** Null after passing a comment. */
  private Token.@Nullable Kind punctuation(char c) {
    char second = charAt(at + 1);
    return switch (c) {
      case '\'' -> quoted(Token.Kind.STRING);
      case '"' -> quoted(ansiQuotes ? Token.Kind.QUOTED_NAME : Token.Kind.STRING);
      case '`' -> quoted(Token.Kind.QUOTED_NAME);
      case '@' -> second == '@' ? systemVariable() : userVariable();
      case '?' -> {
        at++;
        yield Token.Kind.PARAMETER;
      }
      case '.' -> {
        if (isDigit(second) && at != separatorAt) yield number();
        qualifiedAt = at + 1;
        yield symbol(1);
      }
      case '#' -> lineComment();
      case '-' -> {
        if (second == '-' && charAt(at + 2) <= ' ') yield lineComment();
        yield symbol(second != '>' ? 1 : charAt(at + 2) == '>' ? 3 : 2);
      }
      case '/' -> second == '*' ? blockComment() : symbol(1);
      case '*' -> {
        if (second != '/' || !inVersionComment) yield symbol(1);
        inVersionComment = false;
        at += 2;
        yield null;
      }
      case '<' ->
          symbol(
              second == '='
                  ? (charAt(at + 2) == '>' ? 3 : 2)
                  : second == '>' || second == '<' ? 2 : 1);
      case '>' -> symbol(second == '=' || second == '>' ? 2 : 1);
      case '!', ':' -> symbol(second == '=' ? 2 : 1);
      case '&', '|' -> symbol(second == c ? 2 : 1);
      default -> symbol(1);
    };
  }

  private Token.Kind word() {
    skipNameCharacters();
    char after = charAt(at);
    if (after == '.' && isNameCharacter(charAt(at + 1))) {
      separatorAt = at;
      return Token.Kind.QUOTED_NAME;
    }
    if (start == qualifiedAt) return Token.Kind.QUOTED_NAME;
    int radix =
        after == '\'' && at == start + 1 ? radix(Character.toLowerCase(sql.charAt(start))) : 0;
    return radix == 0 ? Token.Kind.WORD : quotedDigits(radix);
  }

  /** The rest of {@code x'41'} or {@code b'1'}. */
  private Token.Kind quotedDigits(int radix) {
    int first = at + 1;
    int close = endOfDigits(first, radix);
    if (charAt(close) != '\'' || (radix == 16 && (close - first) % 2 != 0)) return malformed();
    at = close + 1;
    return Token.Kind.HEX;
  }

  /** A number, or a name that starts with a digit. */
  private Token.Kind number() {
    int radix = sql.charAt(at) == '0' ? radix(charAt(at + 1)) : 0;
    if (radix != 0) {
      int end = endOfDigits(at + 2, radix);
      if (end == at + 2 || isNameCharacter(charAt(end))) return word();
      at = end;
      return Token.Kind.HEX;
    }
    while (isDigit(charAt(at))) at++;
    boolean point = charAt(at) == '.';
    if (point) at = endOfDigits(at + 1, 10);
    char after = charAt(at);
    if (after == 'e' || after == 'E') {
      int exponent = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
      if (isDigit(charAt(exponent))) {
        at = endOfDigits(exponent, 10);
        return Token.Kind.NUMBER;
      }
      if (point) return malformed();
    }
    return !point && isNameCharacter(after) ? word() : Token.Kind.NUMBER;
  }

  private Token.Kind quoted(Token.Kind kind) {
    char quote = sql.charAt(at++);
    boolean escapes = backslashEscapes && quote != '`' && !(quote == '"' && ansiQuotes);
    while (at < length) {
      char c = sql.charAt(at++);
      if (c == quote) {
        if (charAt(at) != quote) return kind;
        at++;
      } else if (c == '\\' && escapes) {
        at++;
      }
    }
    return malformed();
  }

  private Token.Kind userVariable() {
    char first = charAt(++at);
    if (first == '\'' || first == '"' || first == '`') return quoted(Token.Kind.USER_VARIABLE);
    while (isNameCharacter(charAt(at)) || charAt(at) == '.') at++;
    return Token.Kind.USER_VARIABLE;
  }

  private Token.Kind systemVariable() {
    at++;
    do {
      if (charAt(++at) == '`') {
        if (quoted(Token.Kind.QUOTED_NAME) != Token.Kind.QUOTED_NAME) return malformed();
      } else if (isNameCharacter(charAt(at))) {
        skipNameCharacters();
      } else {
        start = at;
        return malformed();
      }
    } while (charAt(at) == '.');
    return Token.Kind.SYSTEM_VARIABLE;
  }

  private Token.@Nullable Kind lineComment() {
    int newline = sql.indexOf('\n', at);
    at = newline < 0 ? length : newline;
    return null;
  }

  private Token.@Nullable Kind blockComment() {
    char marker = charAt(at + 2);
    int end;
    if (marker == '!') {
      end = versionCommentBody(sql, at);
      if (end >= 0) inVersionComment = true;
      else end = endOfSkippedComment(sql, at);
    } else {
      int close = sql.indexOf("*/", at + 2);
      end = close < 0 ? -1 : close + 2;
    }
    if (end < 0) return malformed();
    at = end;
    return marker == '+' ? Token.Kind.HINT : null;
  }

  private Token.Kind symbol(int characters) {
    at += characters;
    return Token.Kind.SYMBOL;
  }

  private Token.Kind malformed() {
    at = length;
    return Token.Kind.MALFORMED;
  }

  private void skipNameCharacters() {
    int i = at;
    while (i < length && isNameCharacter(sql.charAt(i))) i++;
    at = i;
  }

  private int endOfDigits(int from, int radix) {
    int i = from;
    while (charAt(i) < 0x80 && Character.digit(charAt(i), radix) >= 0) i++;
    return i;
  }

  private char charAt(int index) {
    return index < length ? sql.charAt(index) : 0;
  }

  private static int radix(char prefix) {
    return prefix == 'x' ? 16 : prefix == 'b' ? 2 : 0;
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNameCharacter(char c) {
    return (char) ((c | 0x20) - 'a') < 26 || isDigit(c) || c == '_' || c == '$' || c >= 0x80;
  }
}
