package io.locksim.engine.function;

import io.locksim.engine.value.DateTime;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * MySQL's calendar: days counted as TO_DAYS counts them, and weeks. It is the proleptic Gregorian
 * one, except that the year 0 is no leap year.
 */
final class DayNumbers {
  static final long MICROS_PER_SECOND = 1_000_000;
  static final long MICROS_PER_MINUTE = 60 * MICROS_PER_SECOND;
  static final long MICROS_PER_HOUR = 60 * MICROS_PER_MINUTE;

  /** 9999-12-31. */
  static final long LAST = 3_652_424;

  private static final long EPOCH = 719_528;
  private static final long FIRST_OF_YEAR_ONE = 366;

  /** A week, and the year that it is counted in. */
  record Week(int year, int number) {}

  private DayNumbers() {}

  static long of(DateTime date) {
    return of(date.year(), date.month(), date.day());
  }

  /** A day of 0, or beyond its month's end, counts on from the month's start. */
  static long of(int year, int month, int day) {
    if (month == 0) return year == 0 ? 0 : of(year, 1, day) - 31;
    return EPOCH
        + LocalDate.of(year, month, 1).toEpochDay()
        + day
        - (year == 0 && month <= 2 ? 0 : 1);
  }

  /** Microseconds since the start of day 0. */
  static long micros(DateTime moment) {
    return of(moment) * DateTime.MICROS_PER_DAY + moment.microOfDay();
  }

  /** The date of a day number; all zeros before the year 1 and after 9999. */
  static DateTime date(long number, long microOfDay) {
    if (number < FIRST_OF_YEAR_ONE || number > LAST) return new DateTime(0, 0, 0, microOfDay);
    LocalDate date = LocalDate.ofEpochDay(number - EPOCH);
    return new DateTime(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), microOfDay);
  }

  /** The inverse of {@link #micros}; null outside the calendar. */
  static @Nullable DateTime ofMicros(long micros) {
    return micros < 0 || micros / DateTime.MICROS_PER_DAY > LAST
        ? null
        : date(micros / DateTime.MICROS_PER_DAY, micros % DateTime.MICROS_PER_DAY);
  }

  /** 0 for Monday. */
  static int weekday(long number) {
    return Math.floorMod(number + 5, 7);
  }

  static int dayOfYear(DateTime date) {
    return (int) (of(date) - of(date.year(), 1, 1) + 1);
  }

  /**
   * The week in one of WEEK's modes. Bit 0 starts weeks on Monday. Bit 1 gives the days before week
   * 1 to the year before, rather than to a week 0.
   */
  static Week week(DateTime date, int mode) {
    long day = of(date);
    int year = date.year();
    if (day < firstWeekStart(year, mode)) {
      if ((mode & 2) == 0) return new Week(year, 0);
      year--;
    } else if ((mode & 2) != 0 && day >= firstWeekStart(year + 1, mode)) {
      year++;
    }
    return new Week(year, (int) ((day - firstWeekStart(year, mode)) / 7 + 1));
  }

  /**
   * Week 1 is the first with four days in the year in modes 1, 3, 4 and 6, else the first whole
   * one.
   */
  static long firstWeekStart(int year, int mode) {
    boolean fromMonday = (mode & 1) != 0;
    long newYear = year < 0 ? of(0, 1, 1) - 365 : of(year, 1, 1);
    int daysBefore = weekday(fromMonday ? newYear : newYear + 1);
    int mostBefore = fromMonday == ((mode & 4) == 0) ? 3 : 0;
    return newYear - daysBefore + (daysBefore > mostBefore ? 7 : 0);
  }
}
