package io.locksim.engine.value;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Exact numbers, and the limits that MySQL puts on them. */
public final class Decimals {
  public static final int MAX_PRECISION = 65;
  public static final int MAX_SCALE = 30;
  public static final BigDecimal LEAST_LONG = BigDecimal.valueOf(Long.MIN_VALUE);
  public static final BigDecimal GREATEST_LONG = BigDecimal.valueOf(Long.MAX_VALUE);
  public static final BigDecimal GREATEST_UNSIGNED = new BigDecimal("18446744073709551615");

  private Decimals() {}

  public static BigDecimal of(long bits, boolean unsigned) {
    return unsigned && bits < 0
        ? GREATEST_UNSIGNED.add(BigDecimal.valueOf(bits + 1))
        : BigDecimal.valueOf(bits);
  }

  /** The greatest value of DECIMAL(precision, scale). */
  public static BigDecimal greatest(int precision, int scale) {
    return new BigDecimal(BigInteger.TEN.pow(precision).subtract(BigInteger.ONE), scale);
  }

  /** The number of digits before the point. It is not positive for a fraction. */
  public static int wholeDigits(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale();
  }

  /** Whether a whole number is a BIGINT, or a BIGINT UNSIGNED. */
  public static boolean fitsLong(BigDecimal whole, boolean unsigned) {
    return unsigned
        ? whole.signum() >= 0 && whole.compareTo(GREATEST_UNSIGNED) <= 0
        : whole.compareTo(LEAST_LONG) >= 0 && whole.compareTo(GREATEST_LONG) <= 0;
  }
}
