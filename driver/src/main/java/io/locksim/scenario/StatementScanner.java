package io.locksim.scenario;

/**
 * Finds the semicolon that ends a statement which comes a line at a time, by MySQL's default rules
 * for quotes and comments. For one thread.
 */
final class StatementScanner {
  private static final char NOTHING = ' ';
  private static final char COMMENT = '*';

  /** The quote or comment that the text so far ends in. */
  private char open = NOTHING;

  /** The place of the first semicolon outside quotes and comments, or -1. */
  int endIn(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (open == COMMENT) {
        if (text.startsWith("*/", at)) {
          open = NOTHING;
          at++;
        }
      } else if (open != NOTHING) {
        if (c == open) open = NOTHING;
        else if (c == '\\' && open != '`') at++;
      } else if (c == ';') {
        return at;
      } else if (c == '\'' || c == '"' || c == '`') {
        open = c;
      } else if (text.startsWith("/*", at)) {
        open = COMMENT;
        at++;
      } else if (c == '#'
          || (text.startsWith("--", at)
              && (at + 2 == text.length() || text.charAt(at + 2) <= ' '))) {
        at = text.indexOf('\n', at);
        if (at < 0) break;
      }
    }
    return -1;
  }

  boolean isInside() {
    return open != NOTHING;
  }

  String unclosed() {
    return open == COMMENT
        ? "a comment in this statement is never closed"
        : "a quote (" + open + ") in this statement is never closed";
  }
}
