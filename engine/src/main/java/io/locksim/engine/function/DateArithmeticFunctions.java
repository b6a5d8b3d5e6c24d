package io.locksim.engine.function;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Branches;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExplicitCasts;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.IntervalUnit;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.ParsedTemporal;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalText;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import org.jspecify.annotations.Nullable;

/** Functions that add to dates and times, or subtract them. */
final class DateArithmeticFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final int DATETIME_LENGTH = 29;
  private static final long MONTHS_IN_CALENDAR = 10_000 * 12;

  static {
    FAMILY.defineKeyword("DATE_ADD ADDDATE", 2, 2, call -> addInterval(call, 1));
    FAMILY.defineKeyword("DATE_SUB SUBDATE", 2, 2, call -> addInterval(call, -1));
    FAMILY.defineKeyword(
        "TIMESTAMPADD",
        3,
        3,
        call -> add(call, call.argument(2), call.argument(1), simpleUnit(call), 1));
    FAMILY.defineKeyword("TIMESTAMPDIFF", 3, 3, DateArithmeticFunctions::timestampDifference);
    FAMILY.define(
        "DATEDIFF",
        2,
        2,
        call ->
            Returns.SMALL_INTEGER_OR_NULL.of(
                Temporals.calendarDate(call.argument(0)),
                Temporals.calendarDate(call.argument(1)),
                (session, end, start) -> DayNumbers.of(end) - DayNumbers.of(start)));
    FAMILY.define("ADDTIME", 2, 2, call -> addTime(call, 1));
    FAMILY.define("SUBTIME", 2, 2, call -> addTime(call, -1));
    FAMILY.defineKeyword("TIMESTAMP", 1, 2, DateArithmeticFunctions::timestamp);
    FAMILY.define("TIMEDIFF", 2, 2, DateArithmeticFunctions::timeDifference);
    FAMILY.define(
        "PERIOD_ADD",
        2,
        2,
        call ->
            Returns.INTEGER.of(
                Operand.bits(call.argument(0)),
                Operand.bits(call.argument(1)),
                (session, period, months) -> period(months(period, "period_add") + months)));
    FAMILY.define(
        "PERIOD_DIFF",
        2,
        2,
        call ->
            Returns.INTEGER.of(
                Operand.bits(call.argument(0)),
                Operand.bits(call.argument(1)),
                (session, end, start) ->
                    months(end, "period_diff") - months(start, "period_diff")));
  }

  private DateArithmeticFunctions() {}

  private static IntervalUnit simpleUnit(FunctionCall call) {
    IntervalUnit unit = Intervals.unit(call, 0);
    if (Intervals.fields(unit).size() > 1) throw SyntaxErrors.PARSE.error(unit, 1);
    return unit;
  }

  private static Evaluator addInterval(FunctionCall call, int sign) {
    if (call.syntax(1) instanceof Expr.Interval interval)
      return add(call, call.argument(0), call.bind(interval.amount()), interval.unit(), sign);
    if (call.name().startsWith("DATE_")) throw SyntaxErrors.PARSE.error(")", 1);
    return add(call, call.argument(0), call.argument(1), IntervalUnit.DAY, sign);
  }

  /** The result is of the start's own type where that can hold it; that of a string is a string. */
  private static Evaluator add(
      FunctionCall call, Evaluator start, Evaluator count, IntervalUnit unit, int sign) {
    Operand<Long> amount = Intervals.amount(count, unit);
    boolean months = Intervals.countsMonths(unit);
    boolean wholeDays = Intervals.isWholeDays(unit);
    SqlType given = start.type();
    int scale =
        Math.max(
            Math.min(given.scale(), Time.MAX_SCALE),
            unit.name().endsWith("MICROSECOND")
                ? Time.MAX_SCALE
                : unit == IntervalUnit.SECOND ? Temporals.secondsScale(count) : 0);
    if (given.kind() == TypeKind.TIME && !wholeDays && !unit.name().startsWith("DAY_")) {
      return Returns.orNull(Temporals.timeType(scale))
          .of(
              Operand.time(start),
              amount,
              (session, time, micros) -> {
                long sum = time.micros() + sign * micros;
                if (Math.abs(sum) <= Time.MAX_MICROS) return new Time(sum);
                session.complain(ValueErrors.DATETIME_OVERFLOW, "time");
                return null;
              });
    }
    if (given.carrier() == Carrier.DATE_TIME || given.carrier() == Carrier.TIME) {
      return Returns.orNull(
              given.kind() == TypeKind.DATE && wholeDays
                  ? SqlType.DATE
                  : Temporals.dateTimeType(scale))
          .of(
              Temporals.calendarDate(start),
              amount,
              (session, moment, more) -> plus(session, moment, sign * more, months));
    }
    Evaluator text =
        Strings.generated(call, DATETIME_LENGTH)
            .of(
                Temporals.writtenDate(start),
                amount,
                (session, written, more) -> {
                  DateTime sum = plus(session, written.moment(), sign * more, months);
                  if (sum == null) return null;
                  return wholeDays && !written.hasTime()
                      ? sum.dateText()
                      : sum.text(Temporals.shownScale(sum.microOfDay()));
                });
    return Branches.attach(
        text,
        conversion ->
            frame ->
                text.eval(frame) instanceof String sum
                    ? conversion.apply(dateOf(sum)).eval(frame)
                    : null);
  }

  /** Whether a sum has a time of day is known only once it is computed. */
  private static Evaluator dateOf(String sum) {
    ParsedTemporal parsed = TemporalText.dateTime(sum);
    return new Constant(
        parsed.dateTime(),
        parsed.time() == null ? SqlType.DATE : Temporals.dateTimeType(parsed.scale()));
  }

  private static @Nullable DateTime plus(
      Session session, DateTime start, long amount, boolean months) {
    DateTime sum =
        months ? plusMonths(start, amount) : DayNumbers.ofMicros(DayNumbers.micros(start) + amount);
    if (sum == null) session.complain(ValueErrors.DATETIME_OVERFLOW, "datetime");
    return sum;
  }

  private static @Nullable DateTime plusMonths(DateTime start, long amount) {
    long months = start.year() * 12L + start.month() - 1 + amount;
    if (months < 0 || months >= MONTHS_IN_CALENDAR) return null;
    int year = (int) (months / 12);
    int month = (int) (months % 12) + 1;
    return new DateTime(
        year, month, Math.min(start.day(), DateTime.daysInMonth(year, month)), start.microOfDay());
  }

  private static Evaluator timestampDifference(FunctionCall call) {
    IntervalUnit unit = simpleUnit(call);
    long size = Intervals.size(unit);
    boolean months = Intervals.countsMonths(unit);
    return Returns.INTEGER_OR_NULL.of(
        Temporals.calendarDate(call.argument(1)),
        Temporals.calendarDate(call.argument(2)),
        (session, start, end) ->
            (months ? wholeMonths(start, end) : DayNumbers.micros(end) - DayNumbers.micros(start))
                / size);
  }

  private static long wholeMonths(DateTime start, DateTime end) {
    if (start.compareTo(end) > 0) return -wholeMonths(end, start);
    long months = (end.year() - start.year()) * 12L + end.month() - start.month();
    boolean incomplete =
        end.day() != start.day() ? end.day() < start.day() : end.microOfDay() < start.microOfDay();
    return incomplete ? months - 1 : months;
  }

  private static Evaluator addTime(FunctionCall call, int sign) {
    Evaluator start = call.argument(0);
    Operand<Object> addend = Temporals.timeOrDateTime(call.argument(1));
    Carrier carrier = start.type().carrier();
    if (carrier == Carrier.DATE_TIME || carrier == Carrier.TIME) {
      int scale = Math.max(Temporals.timeScale(call, 0), Temporals.timeScale(call, 1));
      return Returns.orNull(
              carrier == Carrier.TIME ? Temporals.timeType(scale) : Temporals.dateTimeType(scale))
          .of(
              Operand.any(start),
              addend,
              (session, first, second) -> plusTime(session, first, second, sign));
    }
    return Strings.generated(call, DATETIME_LENGTH)
        .of(
            Temporals.timeOrDateTime(start),
            addend,
            (session, first, second) -> {
              Object sum = plusTime(session, first, second, sign);
              if (sum instanceof DateTime moment)
                return moment.text(Temporals.shownScale(moment.microOfDay()));
              return sum instanceof Time time
                  ? time.text(Temporals.shownScale(time.micros()))
                  : null;
            });
  }

  private static @Nullable Object plusTime(Session session, Object start, Object addend, int sign) {
    if (!(addend instanceof Time span)) return null;
    if (start instanceof Time time)
      return Temporals.clamp(session, time.micros() + sign * span.micros());
    long micros = DayNumbers.micros((DateTime) start) + sign * span.micros();
    DateTime sum = DayNumbers.ofMicros(micros);
    if (sum == null && micros > 0) session.complain(ValueErrors.DATETIME_OVERFLOW, "add_time");
    return sum == null || sum.hasZeroPart() ? null : sum;
  }

  private static Evaluator timestamp(FunctionCall call) {
    if (call.size() == 1)
      return ExplicitCasts.of(
          call.argument(0), Temporals.dateTimeType(Temporals.dateScale(call, 0)), call.text());
    return Returns.orNull(
            Temporals.dateTimeType(
                Math.max(Temporals.dateScale(call, 0), Temporals.timeScale(call, 1))))
        .of(
            Operand.dateTime(call.argument(0)),
            Temporals.timeOrDateTime(call.argument(1)),
            (session, moment, span) -> plusTime(session, moment, span, 1));
  }

  private static Evaluator timeDifference(FunctionCall call) {
    Evaluator first = call.argument(0);
    Evaluator second = call.argument(1);
    Returns returns =
        Returns.orNull(
            Temporals.timeType(
                Math.max(Temporals.timeScale(call, 0), Temporals.timeScale(call, 1))));
    boolean dated =
        first.type().carrier() == Carrier.DATE_TIME || second.type().carrier() == Carrier.DATE_TIME;
    if (dated
        && first.type().carrier() != Carrier.TIME
        && second.type().carrier() != Carrier.TIME) {
      return returns.of(
          Temporals.writtenDate(first),
          Temporals.writtenDate(second),
          (session, end, start) ->
              end.hasTime() == start.hasTime()
                  ? Temporals.clamp(
                      session, DayNumbers.micros(end.moment()) - DayNumbers.micros(start.moment()))
                  : null);
    }
    return returns.of(
        Temporals.timeOrDateTime(first),
        Temporals.timeOrDateTime(second),
        (session, end, start) ->
            (end instanceof Time) == (start instanceof Time)
                ? Temporals.clamp(session, micros(end) - micros(start))
                : null);
  }

  private static long micros(Object value) {
    return value instanceof Time time ? time.micros() : DayNumbers.micros((DateTime) value);
  }

  /** The months since the year 0 of a period, which is YYMM or YYYYMM. */
  private static long months(long period, String function) {
    if (period <= 0 || period % 100 == 0 || period % 100 > 12)
      throw QueryErrors.WRONG_ARGUMENTS.error(function);
    return fullYear(period / 100) * 12 + period % 100 - 1;
  }

  private static long period(long months) {
    return months == 0
        ? 0
        : fullYear(Long.divideUnsigned(months, 12)) * 100 + Long.remainderUnsigned(months, 12) + 1;
  }

  private static long fullYear(long year) {
    return year < 100 ? TemporalText.fullYear((int) year) : year;
  }
}
