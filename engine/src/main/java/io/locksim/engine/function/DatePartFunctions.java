package io.locksim.engine.function;

import io.locksim.engine.expr.Branches;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExplicitCasts;
import io.locksim.engine.model.IntervalUnit;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.variable.SystemVariables;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Functions that take a date or a time apart. */
final class DatePartFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.defineKeyword("DATE", 1, 1, DatePartFunctions::date);
    FAMILY.defineKeyword(
        "TIME",
        1,
        1,
        call ->
            Returns.orNull(Temporals.timeType(Temporals.timeScale(call, 0)))
                .of(Operand.time(call.argument(0)), (session, time) -> time));
    FAMILY.defineKeyword(
        "YEAR MONTH DAY QUARTER HOUR MINUTE SECOND MICROSECOND",
        1,
        1,
        call -> part(IntervalUnit.valueOf(call.name()), call.argument(0), false));
    FAMILY.define("DAYOFMONTH", 1, 1, call -> part(IntervalUnit.DAY, call.argument(0), false));
    FAMILY.defineKeyword(
        "EXTRACT", 2, 2, call -> part(Intervals.unit(call, 0), call.argument(1), true));
    FAMILY.define(
        "DAYOFWEEK",
        1,
        1,
        call -> ofDay(call, date -> DayNumbers.weekday(DayNumbers.of(date) + 1) + 1));
    FAMILY.define(
        "WEEKDAY", 1, 1, call -> ofDay(call, date -> DayNumbers.weekday(DayNumbers.of(date))));
    FAMILY.define("DAYOFYEAR", 1, 1, call -> ofDay(call, DayNumbers::dayOfYear));
    FAMILY.define("TO_DAYS", 1, 1, call -> ofDay(call, DayNumbers::of));
    FAMILY.define(
        "TO_SECONDS",
        1,
        1,
        call ->
            Returns.INTEGER_OR_NULL.of(
                Temporals.calendarDate(call.argument(0)),
                (session, date) -> DayNumbers.micros(date) / DayNumbers.MICROS_PER_SECOND));
    FAMILY.define(
        "TIME_TO_SEC",
        1,
        1,
        call ->
            Returns.orNull(Returns.COUNT.type())
                .of(
                    Operand.time(call.argument(0)),
                    (session, time) -> time.micros() / DayNumbers.MICROS_PER_SECOND));
    FAMILY.defineKeyword(
        "WEEK",
        1,
        2,
        call ->
            week(
                call.argument(0),
                call.size() > 1 ? Operand.bits(call.argument(1)) : defaultWeekMode(),
                false));
    FAMILY.define(
        "WEEKOFYEAR", 1, 1, call -> ofDay(call, date -> DayNumbers.week(date, 3).number()));
    FAMILY.define(
        "YEARWEEK", 1, 2, call -> week(call.argument(0), Operand.integer(call, 1, 0), true));
    FAMILY.define("DAYNAME", 1, 1, DatePartFunctions::dayName);
    FAMILY.define(
        "MONTHNAME",
        1,
        1,
        call ->
            Strings.generated(call, 9)
                .of(
                    Temporals.anyDate(call.argument(0)),
                    (session, date) -> date.month() == 0 ? null : DateNames.month(date.month())));
  }

  private DatePartFunctions() {}

  private static Evaluator date(FunctionCall call) {
    return ExplicitCasts.of(call.argument(0), SqlType.DATE, call.text());
  }

  /** As a number, it is that of WEEKDAY. */
  private static Evaluator dayName(FunctionCall call) {
    Evaluator weekday = ofDay(call, date -> DayNumbers.weekday(DayNumbers.of(date)));
    Evaluator name =
        Strings.generated(call, 9)
            .of(Operand.bits(weekday), (session, day) -> DateNames.weekday(day.intValue()));
    return Branches.withNumber(name, UnaryOperator.identity(), weekday);
  }

  private static Evaluator ofDay(FunctionCall call, ToLongFunction<DateTime> function) {
    return Returns.SMALL_INTEGER_OR_NULL.of(
        Temporals.calendarDate(call.argument(0)), (session, date) -> function.applyAsLong(date));
  }

  private static Evaluator part(IntervalUnit unit, Evaluator value, boolean signed) {
    return switch (unit) {
      case YEAR -> ofDate(value, DateTime::year);
      case QUARTER -> ofDate(value, date -> (date.month() + 2) / 3);
      case MONTH -> ofDate(value, DateTime::month);
      case DAY -> ofDate(value, DateTime::day);
      case YEAR_MONTH -> ofDate(value, date -> date.year() * 100L + date.month());
      case WEEK -> week(value, defaultWeekMode(), false);
      default -> ofTime(value, Intervals.fields(unit), signed);
    };
  }

  private static Evaluator ofDate(Evaluator value, ToLongFunction<DateTime> function) {
    return Returns.SMALL_INTEGER_OR_NULL.of(
        Temporals.anyDate(value), (session, date) -> function.applyAsLong(date));
  }

  /** The fields' digits side by side, as 1805 for HOUR_MINUTE. */
  private static Evaluator ofTime(Evaluator value, List<IntervalUnit> fields, boolean signed) {
    Operand<Object> operand =
        fields.contains(IntervalUnit.DAY)
            ? Temporals.timeOrDateTime(value)
            : Operand.any(Casts.toTime(value));
    boolean wide = fields.size() > 3 || fields.contains(IntervalUnit.MICROSECOND);
    return (wide ? Returns.INTEGER_OR_NULL : Returns.SMALL_INTEGER_OR_NULL)
        .of(
            operand,
            (session, given) -> {
              Time time = given instanceof DateTime moment ? moment.time() : (Time) given;
              long digits = 0;
              for (IntervalUnit field : fields) {
                digits =
                    switch (field) {
                      case DAY -> given instanceof DateTime moment ? moment.day() : 0;
                      case HOUR -> digits * 100 + time.hour();
                      case MINUTE -> digits * 100 + time.minute();
                      case SECOND -> digits * 100 + time.second();
                      default -> digits * DayNumbers.MICROS_PER_SECOND + time.microsecond();
                    };
              }
              return signed && time.micros() < 0 ? -digits : digits;
            });
  }

  private static Operand<Long> defaultWeekMode() {

    return Operand.bits(
        Evaluator.of(
            SqlType.BIGINT,
            false,
            frame -> frame.session.get(SystemVariables.DEFAULT_WEEK_FORMAT)));
  }

  private static Evaluator week(Evaluator value, Operand<Long> modes, boolean withYear) {
    Operand<DateTime> dates = Temporals.calendarDate(value);
    return Evaluator.of(
        Returns.SMALL_INTEGER.type(),
        true,
        frame -> {
          DateTime date = dates.get(frame);
          if (date == null) return null;
          Long mode = modes.get(frame);
          DayNumbers.Week week =
              DayNumbers.week(date, (mode == null ? 0 : mode.intValue()) | (withYear ? 2 : 0));
          return (withYear ? week.year() * 100L : 0) + week.number();
        });
  }
}
