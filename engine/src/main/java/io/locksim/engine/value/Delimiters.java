package io.locksim.engine.value;

import io.locksim.engine.error.ValueErrors;

/** The warnings for a date or a time that was read, but whose punctuation is not the standard. */
public final class Delimiters {
  /** What comes after each of the first five numbers. */
  private static final String STANDARD = "-- ::";

  private Delimiters() {}

  /** Warns of the first such character, if the value is a text. */
  public static void check(Object value, ParsedTemporal parsed, long row, ValueContext context) {
    if (!(value instanceof String text) || text.isEmpty()) return;
    if (NumberText.isSpace(text.charAt(0))) {
      superfluous(text, 0, row, context);
    } else if (parsed.dateTime() != null) {
      int end = checkDate(text, row, context);
      if (end >= 0 && isSpaceFrom(text, end)) superfluous(text, end, row, context);
    } else if (parsed.time() != null) {
      int extra = text.contains("  ") ? text.indexOf("  ") : text.stripTrailing().length();
      if (extra < text.length()) superfluous(text, extra, row, context);
    }
  }

  /** Where the digits end, or -1 after a warning. */
  private static int checkDate(String text, long row, ValueContext context) {
    int at = skipDigits(text, 0);
    for (int part = 0; part < STANDARD.length() && at < text.length(); part++) {
      char found = text.charAt(at);
      char standard = STANDARD.charAt(part);
      // Digits that run on, as in 20240229103000.5, have no delimiters.
      if ((part == 0 && at > "YYYY".length()) || isSpaceFrom(text, at)) return at;
      if (found != standard && !(found == 'T' && standard == ' ')) {
        if (Character.isLetter(found)) return -1;
        context.warn(ValueErrors.ODD_DELIMITER, shown(found), at, text, row, standard);
        return -1;
      }
      if (++at < text.length() && !Character.isLetterOrDigit(text.charAt(at))) {
        superfluous(text, at, row, context);
        return -1;
      }
      at = skipDigits(text, at);
    }
    return text.startsWith(".", at) ? skipDigits(text, at + 1) : at;
  }

  private static void superfluous(String text, int at, long row, ValueContext context) {
    context.warn(ValueErrors.SUPERFLUOUS_DELIMITER, shown(text.charAt(at)), at, text, row);
  }

  private static boolean isSpaceFrom(String text, int at) {
    return at < text.length() && text.stripTrailing().length() <= at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') at++;
    return at;
  }

  private static String shown(char delimiter) {
    int control = "\t\n\r\f".indexOf(delimiter);
    return control < 0 ? String.valueOf(delimiter) : "\\" + "tnrf".charAt(control);
  }
}
