package io.locksim.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Fits text to a terminal. */
public final class Words {
  private static final Pattern CLAUSE =
      Pattern.compile(" (?:(?:FROM|WHERE|VALUES|SET|FOR|ORDER|ADD) |on \\w+\\.\\w)");

  private Words() {}

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Users' text must not move the cursor or change the colours. */
  public static String printable(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  /** The columns that a terminal gives it. */
  public static int width(String text) {
    return text.codePoints().map(Words::widthOf).sum();
  }

  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
  }

  /**
   * Breaks before a clause if it can, else at a space outside brackets, so that a range such as
   * {@code (5, 10]} stays whole. Lines after the first are indented by {@code hanging} more.
   */
  static List<String> wrapped(String text, int width, int hanging) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : printable(text).split("\n", -1)) {
      int indent = Math.min(paragraph.length() - paragraph.stripLeading().length(), width / 3);
      String prefix = " ".repeat(indent);
      String rest = paragraph.strip();
      do {
        int cut = cutOf(rest, width - prefix.length());
        lines.add(prefix + rest.substring(0, cut).stripTrailing());
        rest = rest.substring(cut).stripLeading();
        prefix = " ".repeat(indent + hanging);
      } while (!rest.isEmpty());
    }
    return lines;
  }

  private static int cutOf(String text, int room) {
    int end = 0;
    for (int used = 0; end < text.length(); end += Character.charCount(text.codePointAt(end))) {
      used += widthOf(text.codePointAt(end));
      if (used > room && end > 0) break;
    }
    if (end == text.length()) return end;
    int best = end;
    int bestMerit = 0;
    int depth = 0;
    for (int at = 0; at <= end; at++) {
      char c = text.charAt(at);
      if (c == '(' || c == '[') depth++;
      else if (c == ')' || c == ']') depth--;
      if (c != ' ' || at < end / 3) continue;
      int merit =
          depth > 0 ? 1 : CLAUSE.matcher(text).region(at, text.length()).lookingAt() ? 3 : 2;
      if (merit >= bestMerit) {
        best = at;
        bestMerit = merit;
      }
    }
    return best;
  }

  private static int widthOf(int c) {
    if (c < 0x300) return 1;
    if (Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.FORMAT) return 0;
    return (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD)
        ? 2
        : 1;
  }
}
