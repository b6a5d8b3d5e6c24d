package io.locksim.engine.value;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.json.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** MySQL's conversions of one value that is not null. What they cannot read, they complain of. */
public final class Conversions {
  private static final int MOST_QUOTED = 128;

  private Conversions() {}

  /** Rounds a number, and cuts a text at its first character that is no digit. */
  public static long toLong(Object value, SqlType type, ValueContext context) {
    return switch (type.carrier()) {
      case LONG -> (Long) value;
      case DOUBLE -> (long) Math.rint((Double) value);
      case DECIMAL -> toLong((BigDecimal) value, false, context);
      case DATE_TIME -> {
        DateTime rounded = ((DateTime) value).rounded(0);
        yield temporalNumber(rounded == null ? value : rounded, type).longValue();
      }
      case TIME -> ((Time) value).rounded(0).toNumber().longValue();
      case JSON -> (Long) requireNonNull(fromJson(value, Carrier.LONG, context));
      case NONE, TEXT, BYTES -> toLong(Values.text(value, type), context);
    };
  }

  /** Rounds, and stops at the ends of BIGINT or BIGINT UNSIGNED. */
  public static long toLong(BigDecimal number, boolean unsigned, ValueContext context) {
    BigDecimal whole = number.setScale(0, RoundingMode.HALF_UP);
    if (Decimals.fitsLong(whole, unsigned)) return whole.longValue();
    complainOfTruncation("DECIMAL", number.toPlainString(), context);
    if (unsigned) return whole.signum() < 0 ? 0 : -1;
    return whole.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** A number above the greatest BIGINT comes as the bits of a BIGINT UNSIGNED. */
  private static long toLong(String text, ValueContext context) {
    NumberText number = NumberText.wholeOf(text);
    BigDecimal whole = number.toDecimal();
    if (!Decimals.fitsLong(whole, whole.signum() > 0) || number.isMissing() || number.hasRest())
      complainOfTruncation("INTEGER", text, context);
    return clampedToLong(whole);
  }

  /** The nearest BIGINT, or the bits of the nearest BIGINT UNSIGNED. */
  public static long clampedToLong(BigDecimal whole) {
    return Decimals.fitsLong(whole, whole.signum() > 0)
        ? whole.longValue()
        : whole.signum() < 0 ? Long.MIN_VALUE : -1;
  }

  public static double toDouble(Object value, SqlType type, ValueContext context) {
    return switch (type.carrier()) {
      case LONG -> {
        long number = (Long) value;
        yield number < 0 && type.usesAllBits()
            ? Decimals.of(number, true).doubleValue()
            : (double) number;
      }
      case DOUBLE -> (Double) value;
      case DECIMAL -> ((BigDecimal) value).doubleValue();
      case DATE_TIME, TIME -> temporalNumber(value, type).doubleValue();
      case JSON -> (Double) requireNonNull(fromJson(value, Carrier.DOUBLE, context));
      case NONE, TEXT, BYTES -> {
        String text = Values.text(value, type);
        NumberText number = NumberText.of(text);
        double read = number.toDouble();
        if (number.hasRest() || Double.isInfinite(read))
          complainOfTruncation("DOUBLE", quoted(value, type), context);
        yield Doubles.finite(read);
      }
    };
  }

  public static BigDecimal toDecimal(Object value, SqlType type, ValueContext context) {
    return switch (type.carrier()) {
      case LONG -> Decimals.of((Long) value, type.usesAllBits());
      case DOUBLE -> Doubles.decimal((Double) value);
      case DECIMAL -> (BigDecimal) value;
      case DATE_TIME, TIME -> temporalNumber(value, type);
      case JSON -> (BigDecimal) requireNonNull(fromJson(value, Carrier.DECIMAL, context));
      case NONE, TEXT, BYTES -> {
        String text = Values.text(value, type);
        NumberText number = NumberText.of(text);
        if (number.isMissing() || number.hasRest())
          complainOfTruncation("DECIMAL", quoted(value, type), context);
        yield number.toDecimal();
      }
    };
  }

  /**
   * Null if the value is no date, or one that {@code sql_mode} forbids. A TIME counts from the
   * start of today.
   */
  public static @Nullable DateTime toDateTime(Object value, SqlType type, ValueContext context) {
    if (value instanceof DateTime date) return date;
    if (value instanceof Json) return (DateTime) fromJson(value, Carrier.DATE_TIME, context);
    ParsedTemporal parsed = parseDateTime(value, type, context);
    DateTime date = parsed.dateTimeIn(context.timeZone());
    if (date == null
        || !(date.isAllowedBy(context.sqlModes()) || (date.isZeroDate() && !type.isString()))) {
      context.complain(ValueErrors.INCORRECT_VALUE, "datetime", quoted(value, type));
      return null;
    }
    if (parsed.flaw() != ParsedTemporal.Flaw.NONE)
      complainOfTruncation(
          parsed.time() == null ? "date" : "datetime", quoted(value, type), context);
    Delimiters.check(value, parsed, 1, context);
    return date;
  }

  /** Null if the value is no time. */
  public static @Nullable Time toTime(Object value, SqlType type, ValueContext context) {
    if (value instanceof Json) return (Time) fromJson(value, Carrier.TIME, context);
    ParsedTemporal parsed = parseTime(value, type, context);
    if (parsed.flaw() != ParsedTemporal.Flaw.NONE)
      complainOfTruncation("time", quoted(value, type), context);
    Delimiters.check(value, parsed, 1, context);
    boolean spelt = !(value instanceof Number) || type.isString();
    return spelt || parsed.flaw() == ParsedTemporal.Flaw.NONE
        ? parsed.timeIn(context.timeZone())
        : null;
  }

  /** Reads any value as a date, without complaint. */
  public static ParsedTemporal parseDateTime(Object value, SqlType type, ValueContext context) {
    if (value instanceof Json json) return parseDateTime(json.unquoted(), SqlType.VARCHAR, context);
    if (value instanceof DateTime date) return whole(date, type);
    if (value instanceof Time time)
      return whole(
          requireNonNull(
              DateTime.ofEpochMicros(context.statementMicros(), context.timeZone())
                  .at(time.micros())),
          type);
    return isSpelt(type)
        ? TemporalText.dateTime(spelling(value, type))
        : TemporalNumbers.dateTime(toDecimal(value, type, context));
  }

  /** Reads any value as a time, without complaint. */
  public static ParsedTemporal parseTime(Object value, SqlType type, ValueContext context) {
    if (value instanceof Json json) return TemporalText.time(json.unquoted());
    if (value instanceof DateTime date) return whole(date, SqlType.DATETIME);
    if (value instanceof Time time)
      return new ParsedTemporal(null, time, type.scale(), ParsedTemporal.Flaw.NONE, null);
    return isSpelt(type)
        ? TemporalText.time(spelling(value, type))
        : TemporalNumbers.time(toDecimal(value, type, context));
  }

  /** As much of a value as a message quotes. */
  public static String quoted(Object value, SqlType type) {
    String text =
        value instanceof byte[] bytes
            ? Values.printable(bytes, 0, MOST_QUOTED)
            : value instanceof Json json ? json.unquoted() : Values.text(value, type);
    return CharacterSet.UTF8MB3.replaceForeign(
        text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) : text);
  }

  private static boolean isSpelt(SqlType type) {
    return type.isString() || type.kind() == TypeKind.BIT;
  }

  private static String spelling(Object value, SqlType type) {
    return type.kind() == TypeKind.BIT
        ? Collation.BINARY.decode(Values.bitBytes((Long) value, type))
        : Values.text(value, type);
  }

  private static ParsedTemporal whole(DateTime date, SqlType type) {
    return new ParsedTemporal(
        date,
        type.kind() == TypeKind.DATE ? null : date.time(),
        type.scale(),
        ParsedTemporal.Flaw.NONE,
        null);
  }

  private static BigDecimal temporalNumber(Object value, SqlType type) {
    if (type.kind() == TypeKind.DATE) return BigDecimal.valueOf(((DateTime) value).dateNumber());
    return (value instanceof Time time ? time.toNumber() : ((DateTime) value).toNumber())
        .setScale(Math.min(type.scale(), Time.MAX_SCALE), RoundingMode.DOWN);
  }

  private static @Nullable Object fromJson(Object json, Carrier target, ValueContext context) {
    return JsonScalars.convert((Json) json, target, JsonScalars.USUAL_SOURCE, 1, context);
  }

  private static void complainOfTruncation(String typeName, String text, ValueContext context) {
    context.complain(ValueErrors.TRUNCATED_VALUE, typeName, quoted(text, SqlType.VARCHAR));
  }
}
