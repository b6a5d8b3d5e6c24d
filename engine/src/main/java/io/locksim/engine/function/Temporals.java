package io.locksim.engine.function;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Branches;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Delimiters;
import io.locksim.engine.value.ParsedTemporal;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** What the date and time functions share: reading their arguments, and the limits of results. */
final class Temporals {
  /** A date, and whether a time of day was written after it. */
  record Written(DateTime moment, boolean hasTime) {}

  private Temporals() {}

  static SqlType dateTimeType(int scale) {
    return SqlType.of(TypeKind.DATETIME, 0, scale);
  }

  static SqlType timeType(int scale) {
    return SqlType.of(TypeKind.TIME, 0, scale);
  }

  /** A date that may have a zero month or day, whatever NO_ZERO_IN_DATE says. */
  static Operand<DateTime> anyDate(Evaluator value) {
    SqlType type = value.type();
    if (type.isTemporal()) return Operand.dateTime(value);
    if (value.branches() != null)
      return Operand.dateTime(
          Branches.convert(
              value, dateTimeType(Time.MAX_SCALE), branch -> anyDate(branch).evaluator()));
    return Operand.dateTime(
        Returns.orNull(dateTimeType(Time.MAX_SCALE))
            .of(
                Operand.any(value),
                (session, given) -> {
                  ParsedTemporal parsed = Conversions.parseDateTime(given, type, session);
                  DateTime date = parsed.dateTimeIn(session.timeZone());
                  boolean usable =
                      date != null
                          && parsed.flaw() == ParsedTemporal.Flaw.NONE
                          && (date.isValid() || (date.hasZeroPart() && !date.isZeroDate()));
                  if (!usable) return Conversions.toDateTime(given, type, session);
                  Delimiters.check(given, parsed, 1, session);
                  return date;
                }));
  }

  /** A date without a zero part; any other is NULL. */
  static Operand<DateTime> calendarDate(Evaluator value) {
    if (value.branches() != null)
      return Operand.dateTime(
          Branches.convert(
              value, dateTimeType(Time.MAX_SCALE), branch -> calendarDate(branch).evaluator()));
    SqlType type = value.type();
    return Operand.dateTime(
        Returns.orNull(dateTimeType(Time.MAX_SCALE))
            .of(Operand.any(value), (session, given) -> calendarDate(session, given, type)));
  }

  private static @Nullable DateTime calendarDate(Session session, Object given, SqlType type) {
    DateTime date = Conversions.toDateTime(given, type, session);
    if (date == null || !date.hasZeroPart()) return date;
    if (!type.isTemporal())
      session.complain(ValueErrors.INCORRECT_VALUE, "datetime", Conversions.quoted(given, type));
    return null;
  }

  /** As {@link #calendarDate(Evaluator)}. */
  static Operand<Written> writtenDate(Evaluator value) {
    if (value.branches() != null)
      return new Operand<>(
          Branches.convert(
              value, dateTimeType(Time.MAX_SCALE), branch -> writtenDate(branch).evaluator()),
          Written.class);
    SqlType type = value.type();
    return new Operand<>(
        Returns.orNull(type)
            .of(
                Operand.any(value),
                (session, given) -> {
                  DateTime date = calendarDate(session, given, type);
                  return date == null
                      ? null
                      : new Written(
                          date, Conversions.parseDateTime(given, type, session).time() != null);
                }),
        Written.class);
  }

  /**
   * Values that are a {@link DateTime} where a date comes with the time, and else a {@link Time}.
   */
  static Operand<Object> timeOrDateTime(Evaluator value) {
    SqlType type = value.type();
    if (type.isTemporal()) return Operand.any(value);
    return Operand.any(
        Returns.orNull(type)
            .of(
                Operand.any(value),
                (session, given) -> {
                  Time time = Conversions.toTime(given, type, session);
                  DateTime moment =
                      Conversions.parseTime(given, type, session).dateTimeIn(session.timeZone());
                  return time == null || moment == null ? time : moment;
                }));
  }

  /** The digits of a second that an argument brings when it is read as a date. */
  static int dateScale(FunctionCall call, int index) {
    return scale(call, index, false);
  }

  /** The digits of a second that an argument brings when it is read as a time. */
  static int timeScale(FunctionCall call, int index) {
    return scale(call, index, true);
  }

  private static int scale(FunctionCall call, int index, boolean asTime) {
    if (call.argument(index).isHexLiteral()) return 0;
    SqlType type = call.argument(index).type();
    Constant constant = type.isString() ? call.folded(index) : null;
    Object value = constant == null ? null : constant.value();
    if (value == null) return secondsScale(call.argument(index));
    ParsedTemporal parsed =
        asTime
            ? Conversions.parseTime(value, type, call.session())
            : Conversions.parseDateTime(value, type, call.session());
    DateTime date = parsed.dateTime();
    return (asTime
            ? parsed.time() == null
            : date == null || !(date.isValid() || date.hasZeroPart()))
        ? Time.MAX_SCALE
        : parsed.scale();
  }

  /** The digits of a second that a number of seconds brings. */
  static int secondsScale(Evaluator seconds) {
    if (seconds.isHexLiteral()) return 0;
    SqlType type = seconds.type();
    return type.isString() || type.kind() == TypeKind.JSON
        ? Time.MAX_SCALE
        : Math.min(type.scale(), Time.MAX_SCALE);
  }

  /** Seconds as microseconds, rounded as the session rounds them and kept far from overflow. */
  static long micros(Session session, BigDecimal seconds) {
    BigDecimal limit = BigDecimal.valueOf(Long.MAX_VALUE / 4);
    RoundingMode rounding =
        session.sqlModes().has(SqlMode.TIME_TRUNCATE_FRACTIONAL)
            ? RoundingMode.DOWN
            : RoundingMode.HALF_UP;
    return seconds
        .movePointRight(Time.MAX_SCALE)
        .min(limit)
        .max(limit.negate())
        .setScale(0, rounding)
        .longValue();
  }

  /** The nearest TIME, with a complaint if that is not the span itself. */
  static Time clamp(Session session, long micros) {
    Time span = new Time(micros);
    if (Math.abs(micros) > Time.MAX_MICROS)
      session.complain(ValueErrors.TRUNCATED_VALUE, "time", span.text(shownScale(micros)));
    return span.clamped();
  }

  /** All six digits of the fraction or none, as in the result of a function of strings. */
  static int shownScale(long micros) {
    return micros % DayNumbers.MICROS_PER_SECOND == 0 ? 0 : Time.MAX_SCALE;
  }
}
