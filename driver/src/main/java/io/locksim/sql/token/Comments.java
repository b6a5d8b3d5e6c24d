package io.locksim.sql.token;

/**
 * Text as MySQL keeps it for labels and definitions: version comments are resolved, others stay.
 */
final class Comments {
  private Comments() {}

  /** Appends the white space and comments that stand between two tokens. */
  static void appendResolved(StringBuilder text, String gap) {
    int at = 0;
    while (at < gap.length()) {
      int end = at + 1;
      if (gap.startsWith("/*!", at)) {
        int body = Lexer.versionCommentBody(gap, at);
        at = body >= 0 ? body : Lexer.endOfSkippedComment(gap, at);
        continue;
      } else if (gap.startsWith("*/", at)) {
        at += 2;
        continue;
      } else if (gap.startsWith("/*", at)) {
        end = gap.indexOf("*/", at + 2) + 2;
      } else if (!Lexer.isSpace(gap.charAt(at))) {
        int newline = gap.indexOf('\n', at);
        end = newline < 0 ? gap.length() : newline;
      }
      text.append(gap, at, end);
      at = end;
    }
  }
}
