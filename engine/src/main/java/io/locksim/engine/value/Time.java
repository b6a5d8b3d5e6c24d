package io.locksim.engine.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A TIME: a signed span of up to 838:59:59. The parts are those of its magnitude. */
public record Time(long micros) implements Comparable<Time> {
  public static final Time ZERO = new Time(0);
  public static final long MAX_MICROS = (839 * 3600L - 1) * 1_000_000;
  public static final int MAX_SCALE = 6;

  private static final int[] UNITS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

  public static Time of(long hours, long minutes, long seconds, long micros) {
    return new Time(((hours * 60 + minutes) * 60 + seconds) * 1_000_000 + micros);
  }

  public int hour() {
    return (int) (Math.abs(micros) / 3_600_000_000L);
  }

  public int minute() {
    return (int) (Math.abs(micros) / 60_000_000 % 60);
  }

  public int second() {
    return (int) (Math.abs(micros) / 1_000_000 % 60);
  }

  public int microsecond() {
    return (int) (Math.abs(micros) % 1_000_000);
  }

  /** Cuts the seconds to so many decimal digits. */
  public Time truncated(int scale) {
    return new Time(micros - micros % unit(scale));
  }

  /** Rounds the seconds to so many decimal digits. */
  public Time rounded(int scale) {
    return new Time(micros + Long.signum(micros) * (unit(scale) / 2)).truncated(scale);
  }

  /** The nearest value within the range of TIME. */
  public Time clamped() {
    return Math.abs(micros) <= MAX_MICROS ? this : new Time(Long.signum(micros) * MAX_MICROS);
  }

  /** As hhmmss, with six digits after the point. */
  public BigDecimal toNumber() {
    long digits = (hour() * 10_000L + minute() * 100L + second()) * 1_000_000 + microsecond();
    return BigDecimal.valueOf(micros < 0 ? -digits : digits, MAX_SCALE);
  }

  public String text(int scale) {
    return appendTo(new StringBuilder(17), scale).toString();
  }

  StringBuilder appendTo(StringBuilder text, int scale) {
    if (micros < 0) text.append('-');
    appendDigits(text, hour(), 2).append(':');
    appendDigits(text, minute(), 2).append(':');
    appendDigits(text, second(), 2);
    return scale == 0
        ? text
        : appendDigits(
            text.append('.'), (int) (microsecond() / unit(scale)), Math.min(scale, MAX_SCALE));
  }

  static StringBuilder appendDigits(StringBuilder text, int number, int width) {
    for (int digits = width; digits > 1 && number < UNITS[MAX_SCALE + 1 - digits]; digits--)
      text.append('0');
    return text.append(number);
  }

  /** The microseconds in the last digit of a scale. */
  static long unit(int scale) {
    return UNITS[Math.min(scale, MAX_SCALE)];
  }

  @Override
  public int compareTo(Time other) {
    return Long.compare(micros, other.micros);
  }

  // Written out because a record's own are linked at first use, which a new JVM pays for dearly.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Time time && micros == time.micros;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(micros);
  }
}
