package io.locksim.script;

import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a script into statements at its delimiter, which a DELIMITER line changes. For one thread.
 */
public final class StatementSplitter {
  private static final String DELIMITER_COMMAND = "DELIMITER";

  /**
   * The text between two delimiters, without the comments before it.
   *
   * @param line where it starts, counting from 1
   * @param semicolons whether it has a semicolon outside its strings and comments
   */
  public record Piece(String sql, int line, boolean semicolons) {}

  private final String name;
  private final String text;
  private String delimiter = ";";
  private int at;

  /** The line that {@link #counted} is on. */
  private int line = 1;

  private int counted;

  StatementSplitter(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** The next statement, or null after the last, which needs no delimiter. */
  public @Nullable Piece next(SqlModes modes) {
    skipToStatement();
    if (at == text.length()) return null;
    int start = at;
    int startLine = currentLine();
    boolean semicolons = false;
    while (at < text.length() && !text.startsWith(delimiter, at)) {
      char c = text.charAt(at);
      semicolons |= c == ';';
      if (c == '\'' || c == '"' || c == '`') skipQuoted(c, modes);
      else if (!skipComment()) at++;
    }
    return new Piece(text.substring(start, at).stripTrailing(), startLine, semicolons);
  }

  private void skipToStatement() {
    while (at < text.length()) {
      char c = text.charAt(at);
      // Files that were joined end to end have a byte-order mark for each.
      if (Character.isWhitespace(c) || c == '\uFEFF') at++;
      else if (text.startsWith(delimiter, at)) at += delimiter.length();
      else if (!skipComment() && !changeDelimiter()) return;
    }
  }

  private boolean changeDelimiter() {
    int after = at + DELIMITER_COMMAND.length();
    if (!text.regionMatches(true, at, DELIMITER_COMMAND, 0, DELIMITER_COMMAND.length())
        || (after < text.length() && !Character.isWhitespace(text.charAt(after)))) return false;
    String word = text.substring(after, endOfLine()).replace('\t', ' ').strip().split(" ", -1)[0];
    boolean quoted =
        word.length() > 1
            && "'\"`".indexOf(word.charAt(0)) >= 0
            && word.endsWith(word.substring(0, 1));
    delimiter = quoted ? word.substring(1, word.length() - 1) : word;
    if (delimiter.isEmpty()) throw ScriptErrors.NO_DELIMITER.error(name, currentLine());
    at = endOfLine();
    return true;
  }

  /** A version comment is not one, and neither is a comment that is never closed. */
  private boolean skipComment() {
    char c = text.charAt(at);
    if (c == '#'
        || (c == '-'
            && text.startsWith("--", at)
            && (at + 2 == text.length() || text.charAt(at + 2) <= ' '))) {
      at = endOfLine();
      return true;
    }
    if (c != '/' || !text.startsWith("/*", at) || text.startsWith("/*!", at)) return false;
    int close = text.indexOf("*/", at + 2);
    if (close < 0) return false;
    at = close + 2;
    return true;
  }

  private void skipQuoted(char quote, SqlModes modes) {
    boolean string = quote == '\'' || (quote == '"' && !modes.has(SqlMode.ANSI_QUOTES));
    boolean escapes = string && !modes.has(SqlMode.NO_BACKSLASH_ESCAPES);
    at++;
    while (at < text.length() && text.charAt(at) != quote)
      at += escapes && text.charAt(at) == '\\' ? 2 : 1;
    at = Math.min(at + 1, text.length());
  }

  private int endOfLine() {
    int newline = text.indexOf('\n', at);
    return newline < 0 ? text.length() : newline;
  }

  private int currentLine() {
    for (; counted < at; counted++) {
      if (text.charAt(counted) == '\n') line++;
    }
    return line;
  }
}
