package io.locksim.engine.expr;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.Delimiters;
import io.locksim.engine.value.NumberText;
import io.locksim.engine.value.ParsedTemporal;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalNumbers;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts a value that is compared with a date, a time or a year. Unlike a cast, this never gives
 * NULL: what is no such value still has a place among them.
 */
final class ComparedTemporals extends Conversion {
  private final SqlType from;
  private final @Nullable ColumnValue column;
  private final boolean rejectsBadDate;
  private final boolean constant;

  private ComparedTemporals(
      Evaluator operand, SqlType type, @Nullable ColumnValue column, boolean rejectsBadDate) {
    super(operand, type, false);
    from = operand.type();
    constant = operand.isConstant();
    this.column = column;
    this.rejectsBadDate = rejectsBadDate;
  }

  /**
   * {@code type} is BIGINT for a year. A column is given if the operand is that, or a constant that
   * is compared with it.
   */
  static Evaluator convert(
      Evaluator operand, SqlType type, @Nullable ColumnValue column, boolean rejectsBadDate) {
    if (operand.type().carrier() == type.carrier() && (type.isTemporal() || operand == column))
      return operand;
    return new ComparedTemporals(
        operand.isHexLiteral() && !type.isTemporal() ? Casts.toLong(operand) : operand,
        type,
        column,
        rejectsBadDate);
  }

  /** Fails where a comparison operator would, and gives no warning. */
  static Evaluator requireDate(Evaluator text, SqlType type) {
    return Conversion.of(
        text,
        text.type(),
        (value, frame) -> {
          DateTime date =
              Conversions.parseDateTime(value, text.type(), frame.session)
                  .dateTimeIn(frame.session.timeZone());
          if (date == null || !date.isAllowedBy(frame.session.sqlModes()))
            throw ValueErrors.WRONG_VALUE.error(
                type.kind(), Conversions.quoted(value, text.type()));
          return value;
        });
  }

  @Override
  Object convert(Object value, Frame frame) {
    if (type().carrier() == Carrier.LONG) return toYear(value, frame);
    if (type().carrier() == Carrier.TIME) return toTime(value, frame);
    if (from.kind() == TypeKind.YEAR) return new DateTime(((Long) value).intValue(), 0, 0, 0);
    return value instanceof Number && !from.isString()
        ? numberToDate(value, frame)
        : toDate(value, frame);
  }

  private long toYear(Object value, Frame frame) {
    if (from.isTemporal())
      return requireNonNull(Conversions.toDateTime(value, from, frame.session)).year();
    long number = Math.round(Conversions.toDouble(value, from, frame.session));
    long year =
        NumberStore.fullYear(
            number,
            value instanceof String text && text.length() != 4 && !NumberText.of(text).isMissing());
    return year < 0 ? number : year;
  }

  private Time toTime(Object value, Frame frame) {
    ParsedTemporal parsed = Conversions.parseTime(value, from, frame.session);
    Time time = parsed.timeIn(frame.session.timeZone());
    if (parsed.flaw() != ParsedTemporal.Flaw.NONE
        || (parsed.dateTime() != null && !from.isTemporal())) complain(value, frame);
    Delimiters.check(value, parsed, frame.rowNumber, frame.session);
    return time == null ? Time.ZERO : time.rounded(type().scale());
  }

  private DateTime toDate(Object value, Frame frame) {
    ParsedTemporal parsed = Conversions.parseDateTime(value, from, frame.session);
    DateTime date = parsed.dateTimeIn(frame.session.timeZone());
    if (date != null && date.isAllowedBy(frame.session.sqlModes())) {
      if (parsed.flaw() != ParsedTemporal.Flaw.NONE) complain(value, frame);
      Delimiters.check(value, parsed, frame.rowNumber, frame.session);
      return date;
    }
    if (rejectsBadDate && !frame.session.isStrictWrite())
      throw ValueErrors.WRONG_VALUE.error(type().kind(), Conversions.quoted(value, from));
    complain(value, frame);
    return DateTime.ZERO;
  }

  /**
   * A number that is no date gives one that no column holds, but that sorts among dates as the
   * number does among theirs.
   */
  private DateTime numberToDate(Object value, Frame frame) {
    BigDecimal number = Conversions.toDecimal(value, from, frame.session);
    boolean dateOnly = type().kind() == TypeKind.DATE;
    DateTime date = TemporalNumbers.dateTime(number).dateTime();
    if (date != null && (date.isValid() || date.isZeroDate()))
      return dateOnly
          ? date.date()
          : Objects.requireNonNullElse(date.rounded(type().scale()), date);
    if (constant) complain(value, frame);
    if (number.signum() < 0) return new DateTime(-1, 0, 0, 0);
    long digits = Decimals.wholeDigits(number) > 14 ? 999_999_999_999_999L : number.longValue();
    long day = dateOnly ? Math.min(digits, 999_999_999) : digits / 1_000_000;
    long clock =
        dateOnly ? 0 : Math.min(clockAtOrBefore(digits % 1_000_000), DateTime.MICROS_PER_DAY - 1);
    return new DateTime((int) (day / 10_000), (int) (day / 100 % 100), (int) (day % 100), clock);
  }

  private void complain(Object value, Frame frame) {

    String quoted = Conversions.quoted(value, from);
    if (column == null || !column.type().isTemporal())
      frame.session.complain(ValueErrors.INCORRECT_VALUE, TemporalStore.typeName(type()), quoted);
    else ColumnConstants.complain(column, quoted, frame);
  }

  /**
   * The microseconds of hhmmss; with too many minutes or seconds, the last microsecond before the
   * next hour or minute.
   */
  private static long clockAtOrBefore(long digits) {
    long hours = Math.min(digits / 10_000, 1000);
    long minutes = digits / 100 % 100;
    if (minutes > 59) return Time.of(hours + 1, 0, 0, -1).micros();
    return digits % 100 > 59
        ? Time.of(hours, minutes + 1, 0, -1).micros()
        : Time.of(hours, minutes, digits % 100, 0).micros();
  }
}
