package io.locksim.sql.token;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cuts text into tokens. For one thread, and one use. */
public final class Tokenizer {
  private static final List<String> LONG_SYMBOLS =
      List.of("<=>", "->>", "<=", ">=", "<>", "!=", "<<", ">>", "&&", "||", ":=", "->");

  private final String sql;
  private final SqlModes modes;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private Tokenizer(String sql, SqlModes modes) {
    this.sql = sql;
    this.modes = modes;
  }

  /** The last token is END. */
  public static List<Token> tokenize(String sql, SqlModes modes) {
    Tokenizer tokenizer = new Tokenizer(sql, modes);
    while (tokenizer.at < sql.length()) tokenizer.next();
    tokenizer.add(Token.Kind.END, "", sql.length());
    return tokenizer.tokens;
  }

  static SqlError syntaxError(String sql, int position) {
    String near = sql.substring(position, Math.min(sql.length(), position + 80));
    return SyntaxErrors.PARSE.error(
        near, 1 + sql.substring(0, position).chars().filter(c -> c == '\n').count());
  }

  private void next() {
    int start = at;
    char c = sql.charAt(at);
    if (Character.isWhitespace(c)) {
      at++;
    } else if (c == '#' || (sql.startsWith("--", at) && peek(2) <= ' ')) {
      while (at < sql.length() && sql.charAt(at) != '\n') at++;
    } else if (sql.startsWith("/*", at)) {
      int close = sql.indexOf("*/", at + 2);
      if (close < 0) throw syntaxError(sql, start);
      if (peek(2) == '!' || peek(2) == '+')
        throw SqlError.unsupported("version comments and hints");
      at = close + 2;
    } else if (c == '`' || (c == '"' && modes.has(SqlMode.ANSI_QUOTES))) {
      add(Token.Kind.QUOTED_NAME, quoted(false), start);
    } else if (c == '\'' || c == '"') {
      add(Token.Kind.STRING, quoted(!modes.has(SqlMode.NO_BACKSLASH_ESCAPES)), start);
    } else if (isDigit(c)) {
      while (isDigit(peek(0)) || peek(0) == '.') at++;
      add(Token.Kind.NUMBER, sql.substring(start, at), start);
    } else if (isNameCharacter(c)) {
      while (isNameCharacter(peek(0))) at++;
      add(Token.Kind.WORD, sql.substring(start, at), start);
    } else if (c == '@') {
      int sigils = peek(1) == '@' ? 2 : 1;
      at += sigils;
      while (isNameCharacter(peek(0)) || peek(0) == '.') at++;
      add(
          sigils == 2 ? Token.Kind.SYSTEM_VARIABLE : Token.Kind.USER_VARIABLE,
          sql.substring(start + sigils, at),
          start);
    } else {
      String symbol =
          LONG_SYMBOLS.stream()
              .filter(candidate -> sql.startsWith(candidate, start))
              .findFirst()
              .orElse(String.valueOf(c));
      at += symbol.length();
      add(c == '?' ? Token.Kind.PARAMETER : Token.Kind.SYMBOL, symbol, start);
    }
  }

  private String quoted(boolean escapes) {
    int start = at;
    char quote = sql.charAt(at++);
    StringBuilder text = new StringBuilder();
    while (at < sql.length()) {
      char c = sql.charAt(at++);
      if (c == quote && peek(0) != quote) return text.toString();
      if (c == '\\' && escapes && at < sql.length()) {
        char escaped = sql.charAt(at++);
        int known = "0bnrtZ".indexOf(escaped);
        if (escaped == '%' || escaped == '_') text.append(c);
        text.append(known < 0 ? escaped : "\0\b\n\r\t\032".charAt(known));
      } else {
        text.append(c);
        if (c == quote) at++;
      }
    }
    throw syntaxError(sql, start);
  }

  private void add(Token.Kind kind, String text, int start) {
    tokens.add(
        new Token(
            kind,
            text,
            kind == Token.Kind.WORD
                ? text.toUpperCase(Locale.ROOT)
                : kind == Token.Kind.SYMBOL ? text : "",
            start,
            at));
  }

  private char peek(int ahead) {
    return at + ahead < sql.length() ? sql.charAt(at + ahead) : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNameCharacter(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$' || c > 0x7F;
  }
}
