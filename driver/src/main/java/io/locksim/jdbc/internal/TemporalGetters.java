package io.locksim.jdbc.internal;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value that is not null as one of Java's dates or times. A zero date may come out as null.
 */
final class TemporalGetters {
  private static final long MICROS_PER_DAY = 86_400_000_000L;

  /** A class of its own, so that the patterns are compiled only if a string is read as a time. */
  private static final class Spelled {
    static final Pattern DATE_TIME = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?: (\\d\\d:.*))?");
    static final Pattern TIME =
        Pattern.compile("(-?)(\\d{2,3}):([0-5]\\d):([0-5]\\d)(?:\\.(\\d{1,9}))?");

    /** A DateTime, a Time, or null if it is neither. */
    static @Nullable Object parse(String text) {
      Matcher date = DATE_TIME.matcher(text);
      if (!date.matches()) return time(text);
      Time time = date.group(4) == null ? new Time(0) : time(date.group(4));
      return time == null
          ? null
          : new DateTime(
              Integer.parseInt(date.group(1)),
              Integer.parseInt(date.group(2)),
              Integer.parseInt(date.group(3)),
              time.micros());
    }

    private static @Nullable Time time(String text) {
      Matcher time = TIME.matcher(text);
      if (!time.matches()) return null;
      long seconds =
          (Long.parseLong(time.group(2)) * 60 + Long.parseLong(time.group(3))) * 60
              + Long.parseLong(time.group(4));
      long micros =
          seconds * 1_000_000
              + (time.group(5) == null
                  ? 0
                  : Long.parseLong((time.group(5) + "00000").substring(0, 6)));
      return new Time(time.group(1).isEmpty() ? micros : -micros);
    }
  }

  private TemporalGetters() {}

  static DateTime firstDayOf(long year) {
    return new DateTime(year == 0 ? 2000 : (int) year, 1, 1, 0);
  }

  static java.sql.@Nullable Date date(
      Object value, SqlType type, @Nullable Calendar calendar, DriverOptions options)
      throws SQLException {
    DateTime date = datePart(value, type, java.sql.Date.class, options);
    return date == null
        ? null
        : new java.sql.Date(millis(date, zoneOf(value instanceof Time ? null : calendar)));
  }

  static java.sql.Time time(
      Object value, SqlType type, @Nullable Calendar calendar, DriverOptions options)
      throws SQLException {
    return new java.sql.Time(
        millis(
            new DateTime(1970, 1, 1, timePart(value, type, java.sql.Time.class, options)),
            zoneOf(calendar)));
  }

  static @Nullable Timestamp timestamp(
      Object value, SqlType type, @Nullable Calendar calendar, DriverOptions options)
      throws SQLException {
    DateTime fields = bothParts(value, type, Timestamp.class, options);
    if (fields == null) return null;
    TimeZone zone = calendar != null ? calendar.getTimeZone() : zoneOf(type, options);
    Timestamp stamp =
        new Timestamp(
            millis(fields, zone, /* lenient= */ calendar != null && calendar.isLenient()));
    stamp.setNanos(fields.time().microsecond() * 1000);
    return stamp;
  }

  /** Whether {@link #as} makes this class. */
  static boolean makes(Class<?> target) {
    return target == LocalDateTime.class
        || target == LocalDate.class
        || target == LocalTime.class
        || target == OffsetDateTime.class
        || target == ZonedDateTime.class
        || target == OffsetTime.class
        || target == Duration.class
        || target == java.util.Date.class
        || target == Calendar.class;
  }

  static @Nullable Object as(Class<?> target, Object value, SqlType type, DriverOptions options)
      throws SQLException {
    if (target == Duration.class) {
      if (temporal(value, type, target, options) instanceof Time time)
        return Duration.of(time.micros(), ChronoUnit.MICROS);
      throw SqlExceptions.noConversion(
          NumberGetters.isString(type)
              ? "TIMESTAMP"
              : type.kind() == TypeKind.YEAR ? "DATE" : type.kind().name(),
          target);
    }
    if (target == LocalTime.class || target == OffsetTime.class) {
      LocalTime time = LocalTime.ofNanoOfDay(timePart(value, type, target, options) * 1000);
      return target == LocalTime.class
          ? time
          : time.atOffset(ZoneOffset.ofTotalSeconds(TimeZone.getDefault().getRawOffset() / 1000));
    }
    DateTime fields =
        target == LocalDate.class
            ? datePart(value, type, target, options)
            : bothParts(value, type, target, options);
    if (fields == null) return null;
    if (target == java.util.Date.class)
      return java.util.Date.from(Instant.ofEpochMilli(millis(fields, zoneOf(type, options))));
    LocalDateTime local = local(fields);
    if (target == LocalDateTime.class) return local;
    if (target == LocalDate.class) return local.toLocalDate();
    ZonedDateTime zoned = local.atZone(zoneOf(type, options).toZoneId());
    if (target == Calendar.class) return GregorianCalendar.from(zoned);
    return target == OffsetDateTime.class ? zoned.toOffsetDateTime() : zoned;
  }

  private static @Nullable DateTime datePart(
      Object value, SqlType type, Class<?> target, DriverOptions options) throws SQLException {
    return temporal(value, type, target, options) instanceof DateTime date
        ? unlessZero(new DateTime(date.year(), date.month(), date.day(), 0), options)
        : new DateTime(1970, 1, 1, 0);
  }

  private static long timePart(Object value, SqlType type, Class<?> target, DriverOptions options)
      throws SQLException {
    Object temporal = temporal(value, type, target, options);
    Time time = temporal instanceof DateTime date ? date.time() : (Time) temporal;
    if (time.micros() < 0 || time.micros() >= MICROS_PER_DAY)
      throw SqlExceptions.misuse(
          "The value '"
              + time.text(0).replaceFirst("^-0", "-")
              + "' is an invalid TIME value. JDBC Time objects represent a wall-clock time and not a duration as MySQL treats them. If you are treating this type as a duration, consider retrieving this value as a string and dealing with it according to your requirements.");
    return time.micros();
  }

  private static @Nullable DateTime bothParts(
      Object value, SqlType type, Class<?> target, DriverOptions options) throws SQLException {
    return temporal(value, type, target, options) instanceof DateTime date
        ? unlessZero(date, options)
        : new DateTime(1970, 1, 1, timePart(value, type, target, options));
  }

  /** A DateTime or a Time. */
  private static Object temporal(Object value, SqlType type, Class<?> target, DriverOptions options)
      throws SQLException {
    if (value instanceof DateTime || value instanceof Time) return value;
    if (type.kind() == TypeKind.YEAR && options.yearIsDateType()) return firstDayOf((Long) value);
    if (!NumberGetters.isString(type))
      throw SqlExceptions.noConversion(numberKind(value, type), target);
    String text = TextGetters.serverText(value, type);
    if (text.isEmpty()) throw SqlExceptions.noConversion("LONG", target);
    Object parsed = Spelled.parse(text);
    if (parsed == null)
      throw SqlExceptions.badData(
          "Cannot convert string '" + text + "' to " + target.getName() + " value");
    return parsed;
  }

  private static String numberKind(Object value, SqlType type) {
    if (!(value instanceof Long number)) return type.carrier().name();
    return type.kind() == TypeKind.BIT
        ? "BIT"
        : number < 0 && type.usesAllBits() ? "BIGINT" : "LONG";
  }

  private static @Nullable DateTime unlessZero(DateTime date, DriverOptions options)
      throws SQLException {
    if (date.year() != 0 || date.month() != 0 || date.day() != 0) return date;
    return switch (options.zeroDateTimeBehavior()) {
      case EXCEPTION -> throw SqlExceptions.misuse("Zero date value prohibited");
      case ROUND -> new DateTime(1, 1, 1, 0);
      case CONVERT_TO_NULL -> null;
    };
  }

  private static LocalDateTime local(DateTime fields) throws SQLException {
    try {
      return fields.toLocal();
    } catch (DateTimeException e) {
      throw SqlExceptions.misuse("The calendar has no date " + fields.dateText(), e);
    }
  }

  /** Through a Calendar, since the classes of java.sql go by the Julian calendar before 1582. */
  private static long millis(DateTime fields, TimeZone zone, boolean lenient) throws SQLException {
    return WallClocks.epochMillis(fields, local(fields), zone, lenient);
  }

  private static long millis(DateTime fields, TimeZone zone) throws SQLException {
    return millis(fields, zone, /* lenient= */ true);
  }

  private static TimeZone zoneOf(@Nullable Calendar calendar) {
    return calendar != null ? calendar.getTimeZone() : TimeZone.getDefault();
  }

  private static TimeZone zoneOf(SqlType type, DriverOptions options) {
    return type.kind() == TypeKind.DATETIME
            || type.kind() == TypeKind.TIMESTAMP
            || NumberGetters.isString(type)
        ? options.zoneOfInstants()
        : TimeZone.getDefault();
  }
}
