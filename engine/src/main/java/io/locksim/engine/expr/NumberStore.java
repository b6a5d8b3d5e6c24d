package io.locksim.engine.expr;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.NumberText;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalText;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Converts a value for a column of integers, years, bits, decimals or floating-point numbers. */
final class NumberStore extends Store {
  static final int FIRST_YEAR = 1901;
  static final int LAST_YEAR = 2155;

  private static final int LEAST_SHARED = -1024;

  /** Filled without a lock: a Long is immutable, and a lost write only costs an object. */
  private static final @Nullable Long[] SHARED = new Long[5120];

  /** The Longs that need no second look. */
  private final long least;

  private final long greatest;

  NumberStore(Evaluator value, SqlType type, String column) {
    super(value, type, column);
    boolean whole = type.kind().isInteger();
    least = !whole ? 1 : from.usesAllBits() ? 0 : type.minimum();
    greatest = !whole ? 0 : type.usesAllBits() ? Long.MAX_VALUE : type.maximum();
  }

  /**
   * The year that a number stands for, or -1 for none. The string '0' is 2000, but the number is
   * the year 0000.
   */
  static long fullYear(long number, boolean zeroIs2000) {
    if (number == 0 && !zeroIs2000) return 0;
    if (number >= 0 && number < 100) return TemporalText.fullYear((int) number);
    return number >= FIRST_YEAR && number <= LAST_YEAR ? number : -1;
  }

  @Override
  Object convert(Object value, Frame frame) {
    if (value instanceof Long number && number >= least && number <= greatest)
      return shared(number);
    return switch (type().kind()) {
      case DECIMAL -> toDecimal(value, frame);
      case FLOAT, DOUBLE -> toReal(value, frame);
      case YEAR -> toYear(value, frame);
      case BIT -> toBits(value, frame);
      default -> toInteger(value, frame);
    };
  }

  /** Small numbers recur from row to row, so rows share their objects. */
  private static Long shared(Long number) {
    if (number < LEAST_SHARED || number >= LEAST_SHARED + SHARED.length) return number;
    int index = (int) (number - LEAST_SHARED);
    Long known = SHARED[index];
    if (known != null) return known;
    SHARED[index] = number;
    return number;
  }

  private long toInteger(Object value, Frame frame) {
    SqlType type = type();
    NumberText text = textOf(value);
    BigDecimal whole = whole(value, text, frame);
    boolean negative =
        whole.signum() < 0
            || (type.unsigned() && value instanceof BigDecimal exact && exact.signum() < 0);
    if (negative
        ? type.unsigned() || whole.compareTo(BigDecimal.valueOf(type.minimum())) < 0
        : whole.compareTo(Decimals.of(type.maximum(), true)) > 0) {
      complain(ValueErrors.OUT_OF_RANGE_FOR_COLUMN, frame);
      return negative ? type.minimum() : type.maximum();
    }
    checkInteger(value, text, frame);
    return whole.longValue();
  }

  private long toYear(Object value, Frame frame) {
    if (from.isTemporal())
      return toYearOf(
          requireNonNull(Conversions.toDateTime(value, from, frame.session)).year(), false, frame);
    NumberText text = textOf(value);
    BigDecimal whole = whole(value, text, frame);
    boolean negative = value instanceof Double real && real < 0;
    long number = Decimals.fitsLong(whole, false) && !negative ? whole.longValue() : -1;
    if (fullYear(number, false) >= 0) checkInteger(value, text, frame);
    return toYearOf(
        number, text != null && !text.isMissing() && Values.text(value, from).length() != 4, frame);
  }

  private long toYearOf(long number, boolean zeroIs2000, Frame frame) {
    long year = fullYear(number, zeroIs2000);
    if (year < 0) complain(ValueErrors.OUT_OF_RANGE_FOR_COLUMN, frame);
    return Math.max(year, 0);
  }

  /** A string gives its bytes, and not the number that it spells. */
  private long toBits(Object value, Frame frame) {
    if (value instanceof BigDecimal exact) {
      BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
      if (Decimals.fitsLong(whole, true)) return toBits(whole.longValue(), frame);
      complain(ValueErrors.OUT_OF_RANGE_FOR_COLUMN, frame);
      return whole.signum() < 0 ? 0 : -1L >>> (Long.SIZE - type().length());
    }
    BigInteger bits;
    if (value instanceof Number)
      bits =
          new BigInteger(
              Long.toUnsignedString(
                  value instanceof Double real ? real.longValue() : (Long) value));
    else
      bits =
          new BigInteger(
              1,
              value instanceof byte[] bytes
                  ? bytes
                  : Collations.of(from).encode(Values.text(value, from)));
    if (bits.bitLength() <= type().length()) return bits.longValue();
    complain(
        frame.session.sqlModes().isStrict()
            ? ValueErrors.DATA_TOO_LONG
            : ValueErrors.OUT_OF_RANGE_FOR_COLUMN,
        frame);
    return -1L >>> (Long.SIZE - type().length());
  }

  private BigDecimal toDecimal(Object value, Frame frame) {
    SqlType type = type();
    NumberText text = textOf(value);
    if (text != null && (text.isMissing() || text.hasRest())) {
      if (text.isMissing() || frame.session.isStrictWrite())
        complainOfValue("decimal", Conversions.quoted(value, from), frame);
      else noteTruncation(frame);
    }
    BigDecimal exact =
        text != null ? text.toDecimal() : Conversions.toDecimal(value, from, frame.session);
    BigDecimal rounded = exact.setScale(type.scale(), RoundingMode.HALF_UP);
    boolean belowZero = type.unsigned() && exact.signum() < 0;
    if (belowZero || Decimals.wholeDigits(rounded) > type.length() - type.scale()) {
      complain(ValueErrors.OUT_OF_RANGE_FOR_COLUMN, frame);
      return Decimals.greatest((int) type.length(), type.scale())
          .multiply(BigDecimal.valueOf(belowZero ? 0 : rounded.signum()));
    }
    if (exact.scale() > type.scale() && rounded.compareTo(exact) != 0) noteTruncation(frame);
    return rounded;
  }

  private double toReal(Object value, Frame frame) {
    SqlType type = type();
    NumberText text = textOf(value);
    double number =
        text != null ? text.toDouble() : Conversions.toDouble(value, from, frame.session);
    if (text != null && (text.isMissing() || text.hasRest()) && Double.isFinite(number))
      complain(ValueErrors.DATA_TRUNCATED, frame);
    double limit = type.kind() == TypeKind.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
    boolean belowZero = type.unsigned() && number < 0;
    if (type.scale() < SqlType.FLOATING && type.length() > 0) {
      double unit = Math.pow(10, type.scale());
      limit = Math.min(limit, Math.pow(10, (int) type.length() - type.scale()) - 1 / unit);
      if (Double.isFinite(number))
        number = Math.floor(number) + Math.rint((number - Math.floor(number)) * unit) / unit;
    }
    if (belowZero || Math.abs(number) > limit) {
      complain(ValueErrors.OUT_OF_RANGE_FOR_COLUMN, frame);
      number = belowZero ? 0 : Math.copySign(limit, number);
    }
    return type.kind() == TypeKind.FLOAT ? (double) (float) number : number;
  }

  private @Nullable NumberText textOf(Object value) {
    return value instanceof String || value instanceof byte[]
        ? NumberText.of(Values.text(value, from))
        : null;
  }

  /** A double is rounded to the even neighbour, and an exact number away from zero. */
  private BigDecimal whole(Object value, @Nullable NumberText text, Frame frame) {
    if (value instanceof Double real) return new BigDecimal(Math.rint(real));
    if (from.isTemporal())
      return BigDecimal.valueOf(Conversions.toLong(value, from, frame.session));
    return (text != null ? text.toDecimal() : Conversions.toDecimal(value, from, frame.session))
        .setScale(0, RoundingMode.HALF_UP);
  }

  private void checkInteger(Object value, @Nullable NumberText text, Frame frame) {
    if (text == null) return;
    if (text.isMissing()) complainOfValue("integer", Conversions.quoted(value, from), frame);
    else if (text.hasRest()) complain(ValueErrors.DATA_TRUNCATED, frame);
  }
}
