package io.locksim.engine.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** A DATE, DATETIME or TIMESTAMP. Unlike in {@code java.time}, any part of the date may be zero. */
public record DateTime(int year, int month, int day, long microOfDay)
    implements Comparable<DateTime> {
  public static final DateTime ZERO = new DateTime(0, 0, 0, 0);

  public static DateTime of(LocalDateTime time) {
    return new DateTime(
        time.getYear(),
        time.getMonthValue(),
        time.getDayOfMonth(),
        time.getLong(ChronoField.MICRO_OF_DAY));
  }

  public static DateTime ofEpochMicros(long micros, ZoneId zone) {
    return of(LocalDateTime.ofInstant(Instant.EPOCH.plus(micros, ChronoUnit.MICROS), zone));
  }

  public boolean hasZeroPart() {
    return month == 0 || day == 0;
  }

  /** Only for a date that the calendar has. */
  public LocalDateTime toLocal() {
    return LocalDate.of(year, month, day).atTime(LocalTime.ofNanoOfDay(microOfDay * 1000));
  }

  public Time time() {
    return new Time(microOfDay);
  }

  /** Cuts the seconds to so many decimal digits. */
  public DateTime truncated(int scale) {
    return new DateTime(year, month, day, microOfDay - microOfDay % (long) Math.pow(10, 6 - scale));
  }

  public String dateText() {
    return String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day);
  }

  public String text(int scale) {
    return dateText() + " " + time().text(scale);
  }

  @Override
  public int compareTo(DateTime other) {
    int dates =
        Integer.compare(
            (year * 16 + month) * 32 + day, (other.year * 16 + other.month) * 32 + other.day);
    return dates != 0 ? dates : Long.compare(microOfDay, other.microOfDay);
  }
}
