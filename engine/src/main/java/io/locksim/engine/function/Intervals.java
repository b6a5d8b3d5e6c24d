package io.locksim.engine.function;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.IntervalUnit;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Time;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the amount of an INTERVAL as a number of months or of microseconds, by its unit. */
final class Intervals {
  /** More months or microseconds than the calendar has, and safe to add to a date. */
  private static final long TOO_LONG = Long.MAX_VALUE / 8;

  private static final List<IntervalUnit> CLOCK =
      List.of(
          IntervalUnit.DAY,
          IntervalUnit.HOUR,
          IntervalUnit.MINUTE,
          IntervalUnit.SECOND,
          IntervalUnit.MICROSECOND);

  private Intervals() {}

  /** The unit that an argument names. */
  static IntervalUnit unit(FunctionCall call, int index) {
    String word = Operand.word(call, index);
    for (IntervalUnit unit : IntervalUnit.values()) if (unit.name().equals(word)) return unit;
    throw SyntaxErrors.PARSE.error(word, 1);
  }

  /** The simple units that a unit is made of, greatest first. */
  static List<IntervalUnit> fields(IntervalUnit unit) {
    if (unit == IntervalUnit.YEAR_MONTH) return List.of(IntervalUnit.YEAR, IntervalUnit.MONTH);
    String name = unit.name();
    int split = name.indexOf('_');
    if (split < 0) return List.of(unit);
    return CLOCK.subList(
        CLOCK.indexOf(IntervalUnit.valueOf(name.substring(0, split))),
        CLOCK.indexOf(IntervalUnit.valueOf(name.substring(split + 1))) + 1);
  }

  static boolean countsMonths(IntervalUnit unit) {
    return unit == IntervalUnit.YEAR
        || unit == IntervalUnit.QUARTER
        || unit == IntervalUnit.MONTH
        || unit == IntervalUnit.YEAR_MONTH;
  }

  static boolean isWholeDays(IntervalUnit unit) {
    return countsMonths(unit) || unit == IntervalUnit.WEEK || unit == IntervalUnit.DAY;
  }

  /** The months or microseconds in a simple unit. */
  static long size(IntervalUnit unit) {
    return switch (unit) {
      case YEAR -> 12;
      case QUARTER -> 3;
      case MONTH, MICROSECOND -> 1;
      case WEEK -> 7 * DateTime.MICROS_PER_DAY;
      case DAY -> DateTime.MICROS_PER_DAY;
      case HOUR -> DayNumbers.MICROS_PER_HOUR;
      case MINUTE -> DayNumbers.MICROS_PER_MINUTE;
      case SECOND -> DayNumbers.MICROS_PER_SECOND;
      default -> throw SyntaxErrors.PARSE.error(unit, 1);
    };
  }

  static Operand<Long> amount(Evaluator value, IntervalUnit unit) {
    List<IntervalUnit> fields = fields(unit);
    if (fields.size() > 1)
      return Operand.bits(
          Returns.INTEGER_OR_NULL.of(
              Operand.text(value), (session, text) -> parse(session, text, fields)));
    if (unit == IntervalUnit.SECOND && !value.type().kind().isInteger())
      return Operand.bits(
          Returns.INTEGER.of(
              Operand.decimal(value),
              (session, seconds) ->
                  Temporals.micros(session, seconds.setScale(Time.MAX_SCALE, RoundingMode.DOWN))));
    long size = size(unit);
    return Operand.bits(
        Returns.INTEGER.of(Operand.integer(value), (session, count) -> times(count, size)));
  }

  private static long times(long count, long size) {
    long most = TOO_LONG / size;
    return Math.max(-most, Math.min(count, most)) * size;
  }

  /** Numbers with anything between them. If there are too few, they are the smaller fields. */
  private static @Nullable Long parse(Session session, String text, List<IntervalUnit> fields) {
    long[] numbers = new long[fields.size()];
    int count = 0;
    int lastDigits = 0;
    for (int at = 0; at < text.length(); at++) {
      int start = at;
      long number = 0;
      for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
        if (number > (Long.MAX_VALUE - 10) / 10) return overflow(session);
        number = number * 10 + text.charAt(at) - '0';
      }
      if (at == start) continue;
      if (count == numbers.length) return overflow(session);
      numbers[count++] = number;
      lastDigits = at - start;
    }
    // The last number is a fraction: '1.5' SECOND_MICROSECOND is a second and a half.
    if (count > 0 && fields.contains(IntervalUnit.MICROSECOND)) {
      for (int digits = lastDigits; digits < Time.MAX_SCALE; digits++) numbers[count - 1] *= 10;
    }
    long total = 0;
    for (int i = 0; i < count; i++)
      total += times(numbers[i], size(fields.get(fields.size() - count + i)));
    return text.stripLeading().startsWith("-") ? -total : total;
  }

  private static @Nullable Long overflow(Session session) {
    session.complain(ValueErrors.DATETIME_OVERFLOW, "date_add_interval");
    return null;
  }
}
