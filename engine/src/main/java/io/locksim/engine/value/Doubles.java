package io.locksim.engine.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Writes floating-point numbers as MySQL does. */
public final class Doubles {
  private static final int FLOAT_DIGITS = 6;

  /** Any decimal of so many digits survives the trip through a double. */
  private static final int SAFE_DIGITS = 15;

  /** The most characters of a number without an exponent. */
  private static final int DOUBLE_WIDTH = 22;

  private static final int FLOAT_WIDTH = 12;

  private Doubles() {}

  /**
   * With the fewest digits that read back as the same number, and an exponent only if it is very
   * large or small.
   */
  public static String text(double value) {
    if (value == 0) return 1 / value < 0 ? "-0" : "0";
    if (value == (long) value && Math.abs(value) < 1e15) return Long.toString((long) value);
    return layOut(decimal(value), DOUBLE_WIDTH);
  }

  /** As a FLOAT or DOUBLE of this type shows. */
  public static String text(double value, SqlType type) {
    if (type.scale() < SqlType.FLOATING) {
      BigDecimal shortest = decimal(value);
      String digits =
          (shortest.scale() <= type.scale() ? shortest : new BigDecimal(value))
              .setScale(type.scale(), RoundingMode.HALF_EVEN)
              .abs()
              .toPlainString();
      return value < 0 || 1 / value < 0 ? "-" + digits : digits;
    }
    return type.kind() != TypeKind.FLOAT || value == 0
        ? text(value)
        : layOut(rounded(value, FLOAT_DIGITS).stripTrailingZeros(), FLOAT_WIDTH);
  }

  /** The shortest decimal that reads back as the same number. */
  public static BigDecimal decimal(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
    // Before Java 19, Double.toString sometimes gives more digits than it needs.
    int least = Math.abs(value) < Double.MIN_NORMAL ? 1 : SAFE_DIGITS;
    for (int precision = least;
        digits.precision() > least && precision <= SAFE_DIGITS + 2;
        precision++) {
      BigDecimal shorter = rounded(value, precision);
      if (shorter.doubleValue() == value) return shorter.stripTrailingZeros();
    }
    return digits;
  }

  /** With as many digits as fit in so many characters; null if not even one does. */
  public static @Nullable String textWithin(double value, int width) {
    BigDecimal shortest = decimal(value);
    for (int digits = shortest.precision(); digits > 0; digits--) {
      String text =
          layOut(
              shortest.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros(),
              Math.min(width, DOUBLE_WIDTH));
      if (text.length() <= width) return text;
    }
    return null;
  }

  /** The greatest or least double in place of an infinity. */
  public static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(value, Double.MAX_VALUE));
  }

  private static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static String layOut(BigDecimal number, int width) {
    int wholeDigits = number.precision() - number.scale();
    boolean moderate =
        wholeDigits > -SAFE_DIGITS && (wholeDigits <= SAFE_DIGITS || number.scale() > 0);
    if (moderate && number.toPlainString().length() <= width) return number.toPlainString();
    return number.movePointLeft(wholeDigits - 1).stripTrailingZeros().toPlainString()
        + "e"
        + (wholeDigits - 1);
  }
}
