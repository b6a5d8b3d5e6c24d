package io.locksim.sql.token;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Cuts text into tokens, and decodes them. */
public final class Tokenizer {
  private static final int LONGEST_EXCERPT = 80;
  private static final Set<String> TAKE_HINTS =
      Set.of("SELECT", "INSERT", "REPLACE", "UPDATE", "DELETE");

  private Tokenizer() {}

  /** The last token is END. This never fails: text that is no token is a MALFORMED one. */
  public static List<Token> tokenize(String sql, SqlModes modes) {
    List<Token> tokens = new ArrayList<>();
    Lexer lexer = new Lexer(sql, modes);
    String previous = "";
    Token.Kind kind;
    do {
      kind = lexer.next();
      // Anywhere else, a hint is a comment like any other.
      if (kind == Token.Kind.HINT && !TAKE_HINTS.contains(previous)) continue;
      if (kind == Token.Kind.END && lexer.inVersionComment())
        tokens.add(new Token(Token.Kind.MALFORMED, "", "", sql.length(), sql.length()));
      Token token = decode(kind, sql, lexer.start(), lexer.end(), modes);
      tokens.add(token);
      previous = token.upper();
    } while (kind != Token.Kind.END);
    return tokens;
  }

  /** The value of the string literal that stands between two indexes, quotes included. */
  public static String string(String sql, int start, int end, SqlModes modes) {
    return unquote(sql, start, end, !modes.has(SqlMode.NO_BACKSLASH_ESCAPES));
  }

  /** Error 1064, quoting the text from a position on as MySQL does. */
  public static SqlError syntaxError(String sql, int position) {
    int end = sql.length();
    while (end > 0 && (Lexer.isSpace(sql.charAt(end - 1)) || sql.charAt(end - 1) == ';')) end--;
    int first = 0;
    while (first < end && Lexer.isSpace(sql.charAt(first))) first++;
    int from = Math.min(position, end);
    int line = 1;
    for (int i = first; i < from; i++) {
      if (sql.charAt(i) == '\n') line++;
    }
    return SyntaxErrors.PARSE.error(
        sql.substring(from, Math.min(end, from + LONGEST_EXCERPT)), line);
  }

  private static Token decode(Token.Kind kind, String sql, int start, int end, SqlModes modes) {
    String text =
        switch (kind) {
          case STRING -> string(sql, start, end, modes);
          case QUOTED_NAME ->
              isQuote(sql, start) ? unquote(sql, start, end, false) : sql.substring(start, end);
          case USER_VARIABLE -> {
            if (!isQuote(sql, start + 1)) yield sql.substring(start + 1, end);
            char quote = sql.charAt(start + 1);
            yield quote == '`' || (quote == '"' && modes.has(SqlMode.ANSI_QUOTES))
                ? unquote(sql, start + 1, end, false)
                : string(sql, start + 1, end, modes);
          }
          case SYSTEM_VARIABLE -> sql.substring(start + 2, end).replace("`", "");
          case HEX -> hexDigits(sql, start, end);
          case HINT -> sql.substring(start + "/*+".length(), end - "*/".length());
          case WORD -> isNationalPrefix(sql, start, end) ? "_utf8mb3" : sql.substring(start, end);
          case MALFORMED, END -> "";
          case NUMBER, PARAMETER, SYMBOL -> sql.substring(start, end);
        };
    String upper =
        kind == Token.Kind.WORD ? asciiUpperCase(text) : kind == Token.Kind.SYMBOL ? text : "";
    return new Token(kind, text, upper, start, end);
  }

  private static boolean isNationalPrefix(String sql, int start, int end) {
    return end == start + 1 && sql.regionMatches(true, start, "N'", 0, 2);
  }

  private static boolean isQuote(String sql, int index) {
    return index < sql.length() && "'\"`".indexOf(sql.charAt(index)) >= 0;
  }

  private static String unquote(String sql, int start, int end, boolean escapes) {
    char quote = sql.charAt(start);
    String raw = sql.substring(start + 1, end - 1);
    if (raw.indexOf(quote) < 0 && raw.indexOf('\\') < 0) return raw;
    StringBuilder text = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c == '\\' && escapes) {
        c = raw.charAt(++i);
        // These two keep their backslash, for LIKE.
        if (c == '%' || c == '_') text.append('\\');
        int control = "0bnrtZ".indexOf(c);
        if (control >= 0) c = "\0\b\n\r\t\032".charAt(control);
      } else if (c == quote) {
        i++;
      }
      text.append(c);
    }
    return text.toString();
  }

  /** Two digits for each byte, whichever way the literal is written. */
  private static String hexDigits(String sql, int start, int end) {
    boolean quoted = sql.charAt(start) != '0';
    String digits = sql.substring(start + 2, quoted ? end - 1 : end);
    if (Character.toLowerCase(sql.charAt(quoted ? start : start + 1)) == 'x')
      return digits.length() % 2 == 0 ? digits : "0" + digits;
    byte[] bytes = new byte[(digits.length() + 7) / 8];
    for (int bit = 0; bit < digits.length(); bit++) {
      if (digits.charAt(digits.length() - 1 - bit) == '1')
        bytes[bytes.length - 1 - bit / 8] |= (byte) (1 << (bit % 8));
    }
    return HexFormat.of().formatHex(bytes);
  }

  /** Unicode's own rules would turn some names into keywords. */
  private static String asciiUpperCase(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= 'a' && letters[i] <= 'z') letters[i] = Character.toUpperCase(letters[i]);
    }
    return new String(letters);
  }
}
