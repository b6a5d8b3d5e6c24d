package io.locksim.engine.function;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalText;
import io.locksim.engine.value.Time;
import io.locksim.engine.variable.TimeZoneDomain;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Functions that make a date or a time from numbers, or move one between time zones. */
final class DateMakingFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  /** 3001-01-18 23:59:59 UTC, the last moment that has a Unix time. */
  private static final long LAST_SECOND = 32_536_771_199L;

  private static final long FIRST_ZERO_DAY = 3_652_500;

  private static final Returns DATE = Returns.orNull(SqlType.DATE);

  static {
    FAMILY.define("UNIX_TIMESTAMP", 0, 1, DateMakingFunctions::unixTimestamp);
    FAMILY.define("FROM_UNIXTIME", 1, 2, DateMakingFunctions::fromUnixTime);
    FAMILY.define("CONVERT_TZ", 3, 3, DateMakingFunctions::convertZone);
    FAMILY.define(
        "LAST_DAY",
        1,
        1,
        call -> DATE.of(Temporals.anyDate(call.argument(0)), DateMakingFunctions::lastDay));
    FAMILY.define(
        "FROM_DAYS",
        1,
        1,
        call -> DATE.of(Operand.bits(call.argument(0)), DateMakingFunctions::fromDays));
    FAMILY.define(
        "MAKEDATE",
        2,
        2,
        call ->
            DATE.of(
                Operand.integer(call.argument(0)),
                Operand.integer(call.argument(1)),
                (session, year, day) -> makeDate(year, day)));
    FAMILY.define("MAKETIME", 3, 3, DateMakingFunctions::makeTime);
    FAMILY.define(
        "SEC_TO_TIME",
        1,
        1,
        call ->
            Returns.orNull(Temporals.timeType(Temporals.secondsScale(call.argument(0))))
                .of(Operand.decimal(call.argument(0)), DateMakingFunctions::secondsToTime));
  }

  private DateMakingFunctions() {}

  private static Evaluator unixTimestamp(FunctionCall call) {
    if (call.size() == 0)
      return Evaluator.of(
          SqlType.BIGINT,
          false,
          frame -> frame.session.statementMicros() / DayNumbers.MICROS_PER_SECOND);
    int scale = Temporals.dateScale(call, 0);
    Evaluator argument = call.argument(0);
    SqlType given = argument.type();

    return Returns.orNull(scale == 0 ? SqlType.BIGINT : SqlType.decimal(12 + scale, scale))
        .of(
            Operand.any(argument),
            (session, value) -> {
              // What is no date gives 0, and only NULL gives NULL.
              DateTime moment = Conversions.toDateTime(value, given, session);
              long micros =
                  moment == null || moment.hasZeroPart()
                      ? 0
                      : epochMicros(moment, session.timeZone());
              return scale == 0
                  ? (Object) (micros / DayNumbers.MICROS_PER_SECOND)
                  : BigDecimal.valueOf(micros, Time.MAX_SCALE).setScale(scale, RoundingMode.DOWN);
            });
  }

  /** 0 for a moment that has no Unix time. */
  private static long epochMicros(DateTime moment, ZoneId zone) {
    long second = moment.moved(zone, ZoneOffset.UTC).toLocal().toEpochSecond(ZoneOffset.UTC);
    return second < 1 || second > LAST_SECOND
        ? 0
        : second * DayNumbers.MICROS_PER_SECOND
            + moment.microOfDay() % DayNumbers.MICROS_PER_SECOND;
  }

  private static Evaluator fromUnixTime(FunctionCall call) {
    Evaluator moment =
        Returns.orNull(Temporals.dateTimeType(Temporals.secondsScale(call.argument(0))))
            .of(
                Operand.decimal(call.argument(0)),
                (session, seconds) -> {
                  long micros = Temporals.micros(session, seconds);
                  return seconds.signum() < 0 || micros / DayNumbers.MICROS_PER_SECOND > LAST_SECOND
                      ? null
                      : DateTime.ofEpochMicros(micros, session.timeZone());
                });
    return call.size() == 1 ? moment : DateFormatFunctions.dateFormat(call, moment);
  }

  private static Evaluator convertZone(FunctionCall call) {
    return Returns.orNull(Temporals.dateTimeType(Temporals.dateScale(call, 0)))
        .of(
            Temporals.calendarDate(call.argument(0)),
            zone(call.argument(1)),
            zone(call.argument(2)),
            (session, moment, from, to) -> {
              long micros = epochMicros(moment, from);
              return micros == 0 ? moment : DateTime.ofEpochMicros(micros, to);
            });
  }

  /** The zones that {@code time_zone} takes; any other name is NULL. */
  private static Operand<ZoneId> zone(Evaluator name) {
    return new Operand<>(
        Returns.orNull(name.type())
            .of(Operand.text(name), (session, text) -> TimeZoneDomain.find(text)),
        ZoneId.class);
  }

  private static @Nullable DateTime lastDay(Session session, DateTime date) {
    if (date.month() != 0)
      return new DateTime(
          date.year(), date.month(), DateTime.daysInMonth(date.year(), date.month()), 0);
    session.complain(ValueErrors.INCORRECT_VALUE, "datetime", date.dateText());
    return null;
  }

  /**
   * The first days after the calendar's end are an overflow; any other number outside it is the
   * zero date.
   */
  private static @Nullable DateTime fromDays(Session session, long number) {
    if (number <= DayNumbers.LAST || number >= FIRST_ZERO_DAY) return DayNumbers.date(number, 0);
    session.complain(ValueErrors.DATETIME_OVERFLOW, "from_days");
    return null;
  }

  private static @Nullable DateTime makeDate(long year, long day) {
    if (year < 0 || year > 9999 || day <= 0 || day > DayNumbers.LAST) return null;
    long number =
        DayNumbers.of(year < 100 ? TemporalText.fullYear((int) year) : (int) year, 1, (int) day);
    return number > DayNumbers.LAST ? null : DayNumbers.date(number, 0);
  }

  private static Time secondsToTime(Session session, BigDecimal seconds) {
    Time span = new Time(Temporals.micros(session, seconds));
    if (Math.abs(span.micros()) > Time.MAX_MICROS)
      session.complain(ValueErrors.TRUNCATED_VALUE, "time", seconds.toPlainString());
    return span.clamped();
  }

  private static Evaluator makeTime(FunctionCall call) {
    return Returns.orNull(Temporals.timeType(Temporals.secondsScale(call.argument(2))))
        .of(
            Operand.integer(call.argument(0)),
            Operand.integer(call.argument(1)),
            Operand.decimal(call.argument(2)),
            (session, hours, minutes, seconds) -> {
              if (minutes < 0
                  || minutes > 59
                  || seconds.signum() < 0
                  || seconds.compareTo(BigDecimal.valueOf(60)) >= 0) return null;
              long micros =
                  Math.abs(Math.max(-Integer.MAX_VALUE, Math.min(hours, Integer.MAX_VALUE)))
                          * DayNumbers.MICROS_PER_HOUR
                      + minutes * DayNumbers.MICROS_PER_MINUTE
                      + Temporals.micros(session, seconds);
              return Temporals.clamp(session, hours < 0 ? -micros : micros);
            });
  }
}
