package io.locksim.jdbc.internal;

import io.locksim.engine.value.DateTime;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/**
 * Converts between an instant and what a clock in some zone shows, as the classes of {@code
 * java.sql} do. They go by the Julian calendar before 1582, which {@code java.time} does not. A
 * {@link Calendar} gets all of that right but is slow, so it is kept for the hard cases.
 */
final class WallClocks {
  private static final long MILLIS_PER_DAY = 86_400_000;
  private static final int FIRST_GREGORIAN_YEAR = 1584;
  private static final long FIRST_GREGORIAN_MILLIS =
      (FIRST_GREGORIAN_YEAR - 1970) * 365 * MILLIS_PER_DAY;

  private WallClocks() {}

  /** {@code nanos} is the fraction of the second in which the instant lies. */
  static DateTime at(long epochMillis, int nanos, TimeZone zone) {
    if (epochMillis >= FIRST_GREGORIAN_MILLIS) {
      long seconds = Math.floorDiv(epochMillis + zone.getOffset(epochMillis), 1000);
      return DateTime.of(LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC));
    }
    Calendar calendar = new GregorianCalendar(zone, Locale.US);
    calendar.setTimeInMillis(epochMillis);
    long seconds =
        (calendar.get(Calendar.HOUR_OF_DAY) * 60L + calendar.get(Calendar.MINUTE)) * 60
            + calendar.get(Calendar.SECOND);
    return new DateTime(
        calendar.get(Calendar.YEAR),
        calendar.get(Calendar.MONTH) + 1,
        calendar.get(Calendar.DAY_OF_MONTH),
        seconds * 1_000_000 + nanos / 1000);
  }

  /** Unless {@code lenient}, a time of day that the zone skips is an error. */
  static long epochMillis(DateTime fields, LocalDateTime local, TimeZone zone, boolean lenient)
      throws SQLException {
    int millis = local.get(ChronoField.MILLI_OF_SECOND);
    if (fields.year() >= FIRST_GREGORIAN_YEAR && fields.isValid()) {
      long shown = local.toEpochSecond(ZoneOffset.UTC) * 1000 + millis;
      int offset = zone.getOffset(shown - MILLIS_PER_DAY);
      if (offset == zone.getOffset(shown + MILLIS_PER_DAY)) return shown - offset;
    }
    Calendar calendar = new GregorianCalendar(zone, Locale.US);
    calendar.clear();
    calendar.setLenient(lenient);
    calendar.set(
        fields.year(),
        fields.month() - 1,
        fields.day(),
        local.getHour(),
        local.getMinute(),
        local.getSecond());
    try {
      return calendar.getTimeInMillis() + millis;
    } catch (IllegalArgumentException e) {
      throw SqlExceptions.misuse(String.valueOf(e.getMessage()), e);
    }
  }
}
