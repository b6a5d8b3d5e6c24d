package io.locksim.engine.value;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** A DATE, DATETIME or TIMESTAMP. Unlike in {@code java.time}, any part of the date may be zero. */
public record DateTime(int year, int month, int day, long microOfDay)
    implements Comparable<DateTime> {
  public static final DateTime ZERO = new DateTime(0, 0, 0, 0);
  public static final long MICROS_PER_DAY = 86_400_000_000L;

  /** The range of TIMESTAMP, in UTC. */
  public static final DateTime FIRST_TIMESTAMP = new DateTime(1970, 1, 1, 1_000_000);

  public static final DateTime LAST_TIMESTAMP = new DateTime(2038, 1, 19, 11_647_999_999L);

  public static DateTime of(LocalDateTime time) {
    return new DateTime(
        time.getYear(),
        time.getMonthValue(),
        time.getDayOfMonth(),
        time.toLocalTime().toNanoOfDay() / 1000);
  }

  public static DateTime ofEpochMicros(long micros, ZoneId zone) {
    long seconds = Math.floorDiv(micros, 1_000_000);
    ZoneOffset offset =
        zone instanceof ZoneOffset fixed
            ? fixed
            : zone.getRules().getOffset(Instant.ofEpochSecond(seconds));
    return of(
        LocalDateTime.ofEpochSecond(seconds, Math.floorMod(micros, 1_000_000) * 1000, offset));
  }

  public boolean hasZeroPart() {
    return month == 0 || day == 0;
  }

  /** Whether the date is 0000-00-00. */
  public boolean isZeroDate() {
    return year == 0 && month == 0 && day == 0;
  }

  /** Whether the calendar has this date. To MySQL, the year 0 is no leap year. */
  public boolean isValid() {
    return !hasZeroPart() && month <= 12 && day <= daysInMonth(year, month);
  }

  /** Whether these modes let a column hold this date. */
  public boolean isAllowedBy(SqlModes modes) {
    if (isZeroDate() && microOfDay == 0) return !modes.has(SqlMode.NO_ZERO_DATE);
    if (hasZeroPart()) return !modes.has(SqlMode.NO_ZERO_IN_DATE) && (month == 0 || day == 0);
    return isValid() || modes.has(SqlMode.ALLOW_INVALID_DATES);
  }

  public static int daysInMonth(int year, int month) {
    if (month != 2) return 30 + (month + month / 8) % 2;
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) && year != 0 ? 29 : 28;
  }

  /** Only for a date without a zero part. A day past the end of its month runs on into the next. */
  public LocalDateTime toLocal() {
    LocalDate date =
        day <= 28 ? LocalDate.of(year, month, day) : LocalDate.of(year, month, 1).plusDays(day - 1);
    return date.atTime(LocalTime.ofNanoOfDay(microOfDay * 1000));
  }

  /** The same instant on another zone's clock. A date with a zero part stays as it is. */
  public DateTime moved(ZoneId from, ZoneId to) {
    if (from.equals(to) || hasZeroPart()) return this;
    LocalDateTime local = toLocal();
    java.time.zone.ZoneOffsetTransition jump =
        from instanceof ZoneOffset ? null : from.getRules().getTransition(local);
    Instant instant =
        jump != null && jump.isGap()
            ? jump.getInstant().plusNanos(microsecond() * 1000L)
            : local.atZone(from).toInstant();
    return of(LocalDateTime.ofInstant(instant, to));
  }

  public Time time() {
    return new Time(microOfDay);
  }

  /** At midnight. */
  public DateTime date() {
    return microOfDay == 0 ? this : new DateTime(year, month, day, 0);
  }

  public int hour() {
    return time().hour();
  }

  public int minute() {
    return time().minute();
  }

  public int second() {
    return time().second();
  }

  public int microsecond() {
    return time().microsecond();
  }

  /** Cuts the seconds to so many decimal digits. */
  public DateTime truncated(int scale) {
    long excess = microOfDay % Time.unit(scale);
    return excess == 0 ? this : new DateTime(year, month, day, microOfDay - excess);
  }

  /**
   * Rounds the seconds to so many decimal digits. Null if that needs a next day, and there is none.
   */
  public @Nullable DateTime rounded(int scale) {
    long unit = Time.unit(scale);
    return microOfDay % unit == 0 ? this : at((microOfDay + unit / 2) / unit * unit);
  }

  /**
   * So long after this date's midnight. Null if that is on another day, and there is no such day.
   */
  public @Nullable DateTime at(long micros) {
    if (micros >= 0 && micros < MICROS_PER_DAY) return new DateTime(year, month, day, micros);
    if (hasZeroPart()) return null;
    LocalDateTime moved = date().toLocal().plus(micros, ChronoUnit.MICROS);
    return moved.getYear() < 0 || moved.getYear() > 9999 ? null : of(moved);
  }

  /** As YYYYMMDD. */
  public long dateNumber() {
    return year * 10_000L + month * 100L + day;
  }

  /** As YYYYMMDDhhmmss, with six digits after the point. */
  public BigDecimal toNumber() {
    return BigDecimal.valueOf(dateNumber() * 1_000_000).add(time().toNumber());
  }

  public String dateText() {
    return appendDate(new StringBuilder(10)).toString();
  }

  public String text(int scale) {
    return time().appendTo(appendDate(new StringBuilder(26)).append(' '), scale).toString();
  }

  private StringBuilder appendDate(StringBuilder text) {
    Time.appendDigits(text, year, 4).append('-');
    Time.appendDigits(text, month, 2).append('-');
    return Time.appendDigits(text, day, 2);
  }

  @Override
  public int compareTo(DateTime other) {
    int dates = Long.compare(dateNumber(), other.dateNumber());
    return dates != 0 ? dates : Long.compare(microOfDay, other.microOfDay);
  }

  // Written out because a record's own are linked at first use, which a new JVM pays for dearly.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DateTime time && compareTo(time) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(dateNumber() * 31 + microOfDay);
  }
}
