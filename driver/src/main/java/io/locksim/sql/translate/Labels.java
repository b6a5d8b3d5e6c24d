package io.locksim.sql.translate;

import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;

/** The labels of result columns. */
final class Labels {
  private static final int LONGEST = 255;
  private static final int LONGEST_ALIAS = 256;

  private Labels() {}

  /**
   * The label of an item without an alias. That is its text as written, but a column, a number, a
   * string and NULL name themselves, whatever parentheses and plus signs are around them.
   */
  static String of(Tokens tokens, int from, int to) {
    int first = from;
    int last = to - 1;
    while (tokens.get(first).is("+")
        || (tokens.get(first).is("(") && tokens.closing(first) == last)) {
      if (tokens.get(first++).is("(")) last--;
    }
    Token head = tokens.get(first);
    if (first == last && head.is("NULL")) return "NULL";
    if (first == last && head.kind() == Token.Kind.NUMBER) return cut(head.text(), LONGEST);
    if (isColumn(tokens, first, last)) return tokens.get(last).text();
    int string = head.isIntroducer() ? first + 1 : first;
    return cut(
        areStrings(tokens, string, last) ? tokens.get(string).text() : tokens.source(from, to),
        LONGEST);
  }

  static String alias(String written) {
    return cut(written, LONGEST_ALIAS);
  }

  private static boolean isColumn(Tokens tokens, int first, int last) {
    for (int i = first + 1; i <= last; i += 2) {
      if (!tokens.get(i).is(".")) return false;
    }
    return tokens.isName(first);
  }

  private static boolean areStrings(Tokens tokens, int first, int last) {
    for (int i = first; i <= last; i++) {
      if (tokens.get(i).kind() != Token.Kind.STRING) return false;
    }
    return true;
  }

  /** Without leading white space, and as utf8mb3 holds it. */
  private static String cut(String text, int longest) {
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < text.length() && label.length() < longest; i++) {
      char c = text.charAt(i);
      if (Character.isLowSurrogate(c) || (label.isEmpty() && c <= ' ')) continue;
      label.append(Character.isHighSurrogate(c) ? '?' : c);
    }
    return label.toString();
  }
}
