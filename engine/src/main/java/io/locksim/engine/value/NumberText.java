package io.locksim.engine.value;

import java.math.BigDecimal;

/** The number at the start of a text, which is all that MySQL reads of it. Immutable. */
public final class NumberText {
  /** Beyond this power of ten, a number is too large or too small for every type. */
  private static final int EXPONENT_LIMIT = 400;

  private final String text;
  private final int start;
  private final int end;
  private final int exponentStart;

  private NumberText(String text, boolean wholeOnly) {
    this.text = text;
    int from = 0;
    while (from < text.length() && isSpace(text.charAt(from))) from++;
    start = from;
    int digits = afterSign(from);
    int at = afterDigits(digits);
    boolean any = at > digits;
    if (!wholeOnly && at < text.length() && text.charAt(at) == '.') {
      int fractionEnd = afterDigits(at + 1);
      any |= fractionEnd > at + 1;
      at = fractionEnd;
    }
    exponentStart = at;
    if (!wholeOnly && at < text.length() && (text.charAt(at) | 0x20) == 'e') {
      int exponent = afterSign(at + 1);
      if (afterDigits(exponent) > exponent) at = afterDigits(exponent);
    }
    end = any ? at : start;
  }

  /** Reads a sign, digits, a fraction and an exponent. */
  public static NumberText of(String text) {
    return new NumberText(text, false);
  }

  /** Reads a sign and digits. */
  public static NumberText wholeOf(String text) {
    return new NumberText(text, true);
  }

  /** Whether the text starts with no number. It then reads as 0. */
  public boolean isMissing() {
    return end == start;
  }

  /** Whether anything but white space is left over. */
  public boolean hasRest() {
    for (int i = end; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) return true;
    }
    return false;
  }

  /** Infinite if it is too large. */
  public double toDouble() {
    return isMissing() ? 0 : Double.parseDouble(text.substring(start, end));
  }

  /** Exact, but for digits and exponents far beyond what any type holds. */
  public BigDecimal toDecimal() {
    if (isMissing()) return BigDecimal.ZERO;
    if (end - start > EXPONENT_LIMIT || end - exponentStart > "e-99".length()) {
      double rough = toDouble();
      if (Double.isInfinite(rough))
        return BigDecimal.valueOf((long) Math.signum(rough), -EXPONENT_LIMIT);
      if (rough == 0 || (exponentStart > start + EXPONENT_LIMIT && exponentStart < end))
        return Doubles.decimal(rough);
    }
    int kept =
        exponentStart == end ? Math.min(end, afterDigits(afterSign(start)) + EXPONENT_LIMIT) : end;
    return new BigDecimal(text.substring(start, kept));
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private int afterSign(int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private int afterDigits(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') at++;
    return at;
  }
}
