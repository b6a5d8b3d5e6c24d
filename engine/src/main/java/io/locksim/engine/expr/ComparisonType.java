package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.NumberText;
import io.locksim.engine.value.ParsedTemporal;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalNumbers;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type in which some operands are compared, and the conversion of each to it. The first rule
 * that applies decides:
 *
 * <ol>
 *   <li>With JSON among them, as JSON.
 *   <li>A date with strings and times, or a date column with constant numbers: as dates. A TIME
 *       likewise, with constants.
 *   <li>Strings, in their common collation. An ENUM or SET counts as its text.
 *   <li>Integers as integers, and with a DECIMAL among them exactly. So is a BIGINT or DECIMAL
 *       column with a constant string.
 *   <li>As DOUBLE.
 * </ol>
 */
final class ComparisonType {
  private static final SqlType EXACT = SqlType.decimal(Decimals.MAX_PRECISION, Decimals.MAX_SCALE);

  private final List<Evaluator> operands;
  private final String operation;
  private final boolean rejectsBadDates;
  private final SqlType type;

  /**
   * The type of a column, if all other operands are constants. They are then read as it would store
   * them.
   */
  private final @Nullable SqlType column;

  /**
   * {@code rejectsBadDates} makes it an error, and not just a warning, that a constant is no date.
   */
  ComparisonType(List<Evaluator> operands, String operation, boolean rejectsBadDates) {
    this.operands = operands;
    this.operation = operation;
    this.rejectsBadDates = rejectsBadDates;
    Evaluator varying = null;
    int varyingCount = 0;
    for (Evaluator operand : operands) {
      if (operand.isConstant()) continue;
      varying = operand;
      varyingCount++;
    }
    column = varyingCount == 1 && varying instanceof ColumnValue ? varying.type() : null;
    type = choose();
  }

  SqlType type() {
    return type;
  }

  private SqlType choose() {
    SqlType date = null;
    boolean time = false;
    boolean strings = false;
    boolean numbers = false;
    for (Evaluator operand : operands) {
      SqlType own = operand.type();
      if (own.kind() == TypeKind.JSON) return own;
      if (own.carrier() == Carrier.DATE_TIME) date = date == null ? own : SqlType.DATETIME;
      else if (own.carrier() == Carrier.TIME) time = true;
      else if (own.isString()) strings = true;
      else numbers |= own.kind() != TypeKind.NULL;
    }
    Carrier columnCarrier = column == null ? Carrier.NONE : column.carrier();
    if (date != null && (!numbers || columnCarrier == Carrier.DATE_TIME)) return date;
    if (time && (columnCarrier == Carrier.TIME || !(numbers || strings)))
      return SqlType.of(TypeKind.TIME, 0, Time.MAX_SCALE);
    if (numbers) return numeric();
    return strings
        ? SqlType.string(0, Collations.forComparison(operation, operands))
        : SqlType.NULL;
  }

  private SqlType numeric() {
    boolean wideColumn =
        column != null && (column.kind() == TypeKind.BIGINT || column.kind() == TypeKind.DECIMAL);
    boolean whole = true;
    boolean signed = false;
    boolean unsigned = false;
    for (Evaluator operand : operands) {
      SqlType own = operand.isHexLiteral() ? SqlType.UNSIGNED_BIGINT : operand.type();
      if (own.carrier() == Carrier.NONE || isReadAsYear(operand)) continue;
      boolean exact =
          own.carrier() == Carrier.LONG || own.carrier() == Carrier.DECIMAL || own.isTemporal();
      if (!exact
          && !(wideColumn
              && (own.isString() || column != null && column.kind() == TypeKind.BIGINT)))
        return real();
      whole &= own.carrier() == Carrier.LONG;
      unsigned |= own.usesAllBits();
      signed |= !own.usesAllBits() && !own.unsigned();
    }
    if (!whole || (signed && unsigned)) return EXACT;
    return unsigned ? SqlType.UNSIGNED_BIGINT : SqlType.BIGINT;
  }

  /** If every operand has a fixed scale, as FLOAT(5,1) has, later digits do not count. */
  private SqlType real() {
    int scale = 0;
    for (Evaluator operand : operands)
      scale =
          Math.max(scale, operand.type().isString() ? SqlType.FLOATING : operand.type().scale());
    return SqlType.of(TypeKind.DOUBLE, 0, scale);
  }

  private boolean isReadAsYear(Evaluator operand) {
    return column != null
        && column.kind() == TypeKind.YEAR
        && operand.isConstant()
        && (operand.type().carrier() == Carrier.TEXT || operand.type().kind().isInteger());
  }

  Evaluator convert(Evaluator operand) {
    if (type.isString())
      return Collations.toCompared(operand, type.collation(), operation, operands);
    if (isReadAsYear(operand)) return convert(asYear(operand), type, false);
    if (type.carrier() == Carrier.DECIMAL && operand.type().carrier() == Carrier.TEXT) {
      return Conversion.of(
          operand,
          type,
          (text, frame) -> {
            NumberText number = NumberText.of((String) text);
            if (number.hasRest())
              frame.session.complain(
                  ValueErrors.TRUNCATED_VALUE,
                  column != null && column.kind() == TypeKind.DECIMAL ? "DECIMAL" : "DOUBLE",
                  text);
            return number.toDecimal();
          });
    }
    return convert(operand, type, rejectsBadDates && operand.isConstant());
  }

  static Evaluator convert(Evaluator operand, SqlType type, boolean rejectsBadDate) {
    SqlType own = operand.type();
    if (type.carrier() == Carrier.DOUBLE && type.scale() < SqlType.FLOATING)
      return Casts.map(
          Casts.toDouble(operand), type, number -> toScale((Double) number, type.scale()));
    if (!type.isTemporal() || own.isTemporal() || own.kind() == TypeKind.NULL)
      return Casts.toCarrierOf(operand, type);
    if (type.carrier() == Carrier.TIME)
      return Conversion.of(operand, type, (any, frame) -> asTime(any, own, frame));
    if (!own.isString())
      return Casts.map(
          Casts.toDecimal(operand), type, number -> numberAsDate((BigDecimal) number, type));
    return Conversion.of(
        operand, type, (text, frame) -> textAsDate(text, own, type, rejectsBadDate, frame));
  }

  static double toScale(double number, int scale) {
    double unit = Math.pow(10, scale);
    return scale < SqlType.FLOATING && Math.abs(number * unit) < 1e15
        ? Math.rint(number * unit) / unit
        : number;
  }

  private static Evaluator asYear(Evaluator operand) {
    SqlType own = operand.type();
    return Conversion.of(
        operand,
        SqlType.BIGINT,
        (given, frame) -> {
          long number = Math.round(Conversions.toDouble(given, own, frame.session));
          long year =
              NumberStore.fullYear(
                  number,
                  given instanceof String text
                      && text.length() != 4
                      && !NumberText.of(text).isMissing());
          return year < 0 ? number : year;
        });
  }

  private static Time asTime(Object value, SqlType own, Frame frame) {
    ParsedTemporal parsed = Conversions.parseTime(value, own, frame.session);
    if (parsed.time() != null && parsed.flaw() != ParsedTemporal.Flaw.OUT_OF_RANGE)
      return parsed.time();
    // What is no time lies just beyond those that it exceeds digit for digit.
    if (parsed.time() != null)
      return new Time(parsed.time().micros() + Long.signum(parsed.time().micros()));
    if (own.isString()) return new Time(Time.MAX_MICROS + 1);
    long digits = Conversions.toLong(value, own, frame.session);
    return new Time(Long.signum(digits) * clockAtOrBefore(Math.abs(digits)));
  }

  private static DateTime textAsDate(
      Object text, SqlType own, SqlType type, boolean rejectsBadDate, Frame frame) {
    ParsedTemporal parsed = Conversions.parseDateTime(text, own, frame.session);
    DateTime date = parsed.dateTimeIn(frame.session.timeZone());
    boolean usable = date != null && date.isAllowedBy(frame.session.sqlModes());
    if (!usable || parsed.flaw() != ParsedTemporal.Flaw.NONE) {
      String quoted = Conversions.quoted(text, own);
      if (!usable && rejectsBadDate && !frame.session.isStrictWrite())
        throw ValueErrors.WRONG_VALUE.error(type.kind(), quoted);
      frame.session.complain(
          ValueErrors.INCORRECT_VALUE, type.kind() == TypeKind.DATE ? "date" : "datetime", quoted);
    }
    return usable && date != null ? date : DateTime.ZERO;
  }

  /**
   * A number that is no date gives one that no column holds, but that sorts among dates as the
   * number does among theirs.
   */
  private static DateTime numberAsDate(BigDecimal number, SqlType type) {
    DateTime date = TemporalNumbers.dateTime(number).dateTime();
    if (date != null && (date.isValid() || date.isZeroDate())) return date;
    if (number.signum() < 0) return new DateTime(-1, 0, 0, 0);
    long digits = Decimals.wholeDigits(number) > 14 ? 999_999_999_999_999L : number.longValue();
    long day = type.kind() == TypeKind.DATE ? Math.min(digits, 999_999_999) : digits / 1_000_000;
    long clock =
        type.kind() == TypeKind.DATE
            ? 0
            : Math.min(clockAtOrBefore(digits % 1_000_000), DateTime.MICROS_PER_DAY - 1);
    return new DateTime((int) (day / 10_000), (int) (day / 100 % 100), (int) (day % 100), clock);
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
