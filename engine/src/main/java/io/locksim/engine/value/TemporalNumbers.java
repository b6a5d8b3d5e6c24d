package io.locksim.engine.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads numbers as dates and times: 20240229 is a date, and 123000 is half past twelve. */
public final class TemporalNumbers {
  private static final long MILLION = 1_000_000;

  private TemporalNumbers() {}

  /** Reads YYMMDD or YYYYMMDD, with or without hhmmss after it. */
  public static ParsedTemporal dateTime(BigDecimal number) {
    if (number.signum() < 0 || Decimals.wholeDigits(number) > 14)
      return ParsedTemporal.OUT_OF_RANGE;
    long whole = number.longValue();
    boolean hasTime = whole > 99_991_231;
    long date = hasTime ? whole / MILLION : whole;
    long clock = hasTime ? whole % MILLION : 0;
    if (whole != 0 && date <= 991_231) {
      if (date < 101 || (date > 691_231 && date < 700_101)) return ParsedTemporal.MALFORMED;
      date = TemporalText.fullYear((int) (date / 10_000)) * 10_000L + date % 10_000;
    }
    if (date / 100 % 100 > 12 || date % 100 > 31 || clock >= 240_000 || !isClock(clock))
      return ParsedTemporal.MALFORMED;
    DateTime value =
        new DateTime((int) (date / 10_000), (int) (date / 100 % 100), (int) (date % 100), 0)
            .at(hasTime ? micros(clock, number) : 0);
    if (value == null) return ParsedTemporal.OUT_OF_RANGE;
    return new ParsedTemporal(
        value, hasTime ? value.time() : null, scale(number), ParsedTemporal.Flaw.NONE, null);
  }

  /** Reads hhmmss, or a date with a time of day. */
  public static ParsedTemporal time(BigDecimal number) {
    if (Decimals.wholeDigits(number) > 10 && number.signum() > 0) {
      ParsedTemporal whole = dateTime(number);
      if (whole.dateTime() != null && whole.dateTime().isValid()) return whole;
    }
    long clock = Decimals.wholeDigits(number) > 10 ? Long.MAX_VALUE : Math.abs(number.longValue());
    if (clock > 8_385_959)
      return new ParsedTemporal(
          null,
          new Time(number.signum() * Time.MAX_MICROS),
          0,
          ParsedTemporal.Flaw.OUT_OF_RANGE,
          null);
    if (!isClock(clock)) return ParsedTemporal.OUT_OF_RANGE;
    return new ParsedTemporal(
        null,
        new Time(number.signum() * micros(clock, number)).clamped(),
        scale(number),
        ParsedTemporal.Flaw.NONE,
        null);
  }

  private static boolean isClock(long digits) {
    return digits / 100 % 100 < 60 && digits % 100 < 60;
  }

  private static int scale(BigDecimal number) {
    return Math.max(0, Math.min(number.scale(), Time.MAX_SCALE));
  }

  private static long micros(long clock, BigDecimal number) {
    long fraction =
        number.scale() <= 0
            ? 0
            : number
                .abs()
                .remainder(BigDecimal.ONE)
                .setScale(Time.MAX_SCALE, RoundingMode.HALF_UP)
                .unscaledValue()
                .longValue();
    return Time.of(clock / 10_000, clock / 100 % 100, clock % 100, fraction).micros();
  }
}
