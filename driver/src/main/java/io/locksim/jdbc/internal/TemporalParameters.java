package io.locksim.jdbc.internal;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Time;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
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
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Writes Java's dates and times as the strings that Connector/J sends for them. */
final class TemporalParameters {
  private static final long MICROS_PER_SECOND = 1_000_000;

  private TemporalParameters() {}

  /** Which of {@link Types} a value is by default; OTHER if it is no date or time. */
  static int sqlTypeOf(Object value, DriverOptions options) {
    if (value instanceof java.sql.Date || value instanceof LocalDate) return Types.DATE;
    if (value instanceof java.sql.Time
        || value instanceof LocalTime
        || value instanceof OffsetTime
        || value instanceof Duration) return Types.TIME;
    boolean timestamp =
        value instanceof Timestamp
            || value instanceof LocalDateTime
            || value instanceof Instant
            || value instanceof OffsetDateTime
            || value instanceof ZonedDateTime
            || value instanceof Calendar
            || (value instanceof java.util.Date && options.treatUtilDateAsTimestamp());
    return timestamp ? Types.TIMESTAMP : Types.OTHER;
  }

  /** The date, time or both that a string is, given to {@code setObject} with such a type. */
  static Object parse(String text) {
    if (text.indexOf(':') < 0) return LocalDate.parse(text);
    return text.indexOf('-') < 0
        ? LocalTime.parse(text)
        : LocalDateTime.parse(text.replace(' ', 'T'));
  }

  /** The calendar, if there is one, gives the zone. */
  static String text(Object value, int sqlType, @Nullable Calendar calendar, DriverOptions options)
      throws SQLException {
    int natural = sqlTypeOf(value, options);
    return switch (sqlType) {
      case Types.DATE, Types.TIME, Types.TIMESTAMP -> inZone(value, sqlType, calendar, options);
      case Types.TIME_WITH_TIMEZONE -> inZone(value, Types.TIME, calendar, options);
      case Types.TIMESTAMP_WITH_TIMEZONE -> inZone(value, Types.TIMESTAMP, calendar, options);
      case Types.OTHER, Types.JAVA_OBJECT -> inZone(value, natural, calendar, options);
      case Types.CHAR,
          Types.VARCHAR,
          Types.LONGVARCHAR,
          Types.NCHAR,
          Types.NVARCHAR,
          Types.LONGNVARCHAR -> {
        if (value instanceof Duration span) yield span(span, true);
        yield natural != Types.DATE && value instanceof Temporal time
            ? whole(time, options)
            : inZone(value, natural, Calendar.getInstance(), options);
      }
      default -> throw noConversion(value);
    };
  }

  /** For a column of text, a java.time value keeps its nanoseconds and its offset. */
  private static String whole(Temporal given, DriverOptions options) {
    Temporal value = given instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : given;
    int nanos = options.sendFractionalSeconds() ? value.get(ChronoField.NANO_OF_SECOND) : 0;
    String date = value.isSupported(ChronoField.YEAR) ? "uuuu-MM-dd " : "";
    String offset = value.isSupported(ChronoField.OFFSET_SECONDS) ? "XXX" : "";
    return DateTimeFormatter.ofPattern(
            date + "HH:mm:ss" + (nanos > 0 ? ".SSSSSSSSS" : "") + offset, Locale.ROOT)
        .format(value);
  }

  private static String inZone(
      Object value, int target, @Nullable Calendar calendar, DriverOptions options)
      throws SQLException {
    int natural = sqlTypeOf(value, options);
    if (natural != Types.TIMESTAMP
        && (natural == Types.TIME) != (target == Types.TIME)
        && !(value instanceof java.sql.Time)) throw noConversion(value);
    boolean fraction =
        options.sendFractionalSeconds()
            && (options.sendFractionalSecondsForTime() || !(value instanceof java.sql.Time));
    if (value instanceof Duration span) return span(span, fraction);
    try {

      boolean instant = target == Types.TIMESTAMP && natural != Types.TIME;
      TimeZone zone =
          calendar != null
              ? calendar.getTimeZone()
              : instant ? options.zoneOfInstants() : TimeZone.getDefault();
      DateTime fields = fields(rounded(value, fraction && target != Types.DATE), zone);
      if (target == Types.DATE) return fields.dateText();
      int scale = fields.microsecond() == 0 ? 0 : Time.MAX_SCALE;
      String text = target == Types.TIME ? fields.time().text(scale) : fields.text(scale);
      return scale == 0 ? text : withoutTrailingZeros(text);
    } catch (DateTimeException | ArithmeticException e) {
      throw SqlExceptions.misuse(
          "Cannot convert " + value.getClass() + " to SQL type requested due to " + e, e);
    }
  }

  /**
   * The value as a LocalDateTime, an Instant or a Timestamp, to the microsecond or cut to the
   * second.
   */
  @SuppressWarnings("JavaUtilDate") // The toInstant of java.sql's Date and Time throws.
  private static Object rounded(Object value, boolean fraction) {
    if (value instanceof Calendar calendar) return rounded(calendar.getTime(), fraction);
    if (value instanceof java.util.Date date) {
      Timestamp stamp = date instanceof Timestamp exact ? exact : new Timestamp(date.getTime());
      if (stamp.getNanos() == 0 || (fraction && stamp.getNanos() % 1000 == 0)) return stamp;
      return Timestamp.from((Instant) rounded(stamp.toInstant(), fraction));
    }
    if (value instanceof LocalDate date) return date.atStartOfDay();
    if (value instanceof LocalTime time) return rounded(time.atDate(LocalDate.EPOCH), fraction);
    if (value instanceof OffsetTime time)
      return rounded(time.atDate(LocalDate.now(time.getOffset())), fraction);
    if (value instanceof LocalDateTime time)
      return fraction
          ? time.plusNanos(500).truncatedTo(ChronoUnit.MICROS)
          : time.truncatedTo(ChronoUnit.SECONDS);
    Instant instant = Instant.from((TemporalAccessor) value);
    return fraction
        ? instant.plusNanos(500).truncatedTo(ChronoUnit.MICROS)
        : instant.truncatedTo(ChronoUnit.SECONDS);
  }

  private static String span(Duration span, boolean fraction) throws SQLException {
    if (Math.abs(span.getSeconds() / 3600) > Integer.MAX_VALUE) throw noConversion(span);
    long micros = span.getSeconds() * MICROS_PER_SECOND + (span.getNano() + 500) / 1000;
    return withoutTrailingZeros(
        new Time(fraction ? micros : micros - micros % MICROS_PER_SECOND).text(6));
  }

  private static DateTime fields(Object value, TimeZone zone) {
    if (value instanceof LocalDateTime time) return DateTime.of(time);
    if (value instanceof Instant instant)
      return DateTime.of(LocalDateTime.ofInstant(instant, zone.toZoneId()));
    Timestamp stamp = (Timestamp) value;
    return WallClocks.at(stamp.getTime(), stamp.getNanos(), zone);
  }

  private static String withoutTrailingZeros(String text) {
    int end = text.length();
    while (text.charAt(end - 1) == '0') end--;
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  private static SQLException noConversion(Object value) {
    return SqlExceptions.misuse("Cannot convert " + value.getClass() + " to SQL type requested");
  }
}
