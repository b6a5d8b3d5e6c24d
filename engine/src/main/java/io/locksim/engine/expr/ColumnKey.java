package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.Doubles;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the nearest value of a column to one that has been converted for comparing with it. */
final class ColumnKey implements KeyValue {
  private final SqlType column;
  private final Evaluator value;

  /** The range of a column of Longs. {@code greatest} is unsigned. */
  private final long least;

  private final long greatest;

  private ColumnKey(SqlType column, Evaluator value) {
    this.column = column;
    this.value = value;
    TypeKind kind = column.kind();
    least = kind.isInteger() ? column.minimum() : 0;
    if (kind.isInteger()) greatest = column.maximum();
    else if (kind == TypeKind.ENUM) greatest = column.labels().size();
    else if (kind == TypeKind.SET) greatest = LabelStore.allMembers(column);
    else
      greatest =
          kind == TypeKind.BIT ? -1L >>> (Long.SIZE - column.length()) : NumberStore.LAST_YEAR;
  }

  static @Nullable KeyValue of(ColumnValue column, Operator operator, Evaluator value) {
    SqlType type = column.type();
    if (value.type().kind() == TypeKind.NULL
        || (type.kind().isInteger() && value.type().kind().isInteger()))
      return new ColumnKey(type, value);
    ComparisonType common =
        new ComparisonType(List.of(column, value), operator.symbol(), ComparisonType.Form.OPERATOR);
    SqlType compared = common.type();
    boolean equality = operator == Operator.EQUAL || operator == Operator.NULL_SAFE_EQUAL;
    boolean asNumbers =
        compared.carrier() == Carrier.LONG
            || compared.carrier() == Carrier.DECIMAL
            || compared.carrier() == Carrier.DOUBLE;
    Evaluator converted = common.convert(value);
    boolean usable =
        switch (type.carrier()) {
          case LONG ->
              asNumbers
                  || (equality
                      && type.isString()
                      && compared.carrier() == Carrier.TEXT
                      && compared.collation() == type.collation());
          case DECIMAL, DOUBLE -> asNumbers;
          case TEXT ->
              compared.isString()
                  && (compared.collation() == type.collation()
                      || (equality && isStricter(compared.collation(), type.collation())));
          case BYTES, DATE_TIME, TIME -> compared.carrier() == type.carrier();
          case NONE, JSON -> false;
        };
    if (!usable) return null;
    Evaluator fit =
        type.kind() == TypeKind.TIME ? ColumnConstants.fit(column, List.of(value), false) : null;
    if (fit != null)
      converted = Logic.either(fit, converted, beyondAllTimes(operator, converted.type()));
    return new ColumnKey(
        type,
        type.carrier() == Carrier.TEXT && compared.carrier() == Carrier.BYTES
            ? Casts.toText(converted, type.collation())
            : converted);
  }

  /** What is no time is not compared in the index's order, so it bounds nothing and equals none. */
  private static Evaluator beyondAllTimes(Operator operator, SqlType type) {
    return new Constant(new Time((operator.holds(1) ? -1 : 1) * (Time.MAX_MICROS + 1)), type);
  }

  /** Whether texts that are equal in one collation are equal in the other too. */
  private static boolean isStricter(Collation compared, Collation indexed) {
    return compared == Collation.BINARY
        || (compared.isBinaryOrder()
            && compared.charset() == indexed.charset()
            && (indexed.padsSpaces() || !compared.padsSpaces()));
  }

  @Override
  public boolean isNull(Frame frame) {
    return value.eval(frame) == null;
  }

  @Override
  public @Nullable Nearest eval(Frame frame) {
    Object original = value.eval(frame);
    return original == null ? null : nearest(original, frame);
  }

  @Override
  public @Nullable Object exactly(Frame frame) {
    Object original = value.eval(frame);
    if (original == null || isHeldAsItIs(original)) return original;
    Nearest nearest = nearest(original, frame);
    return nearest == null || nearest.side() != 0 ? null : nearest.value();
  }

  private boolean isHeldAsItIs(Object original) {
    if (!(original instanceof Long whole)) return column.carrier() == Carrier.TEXT;
    return column.kind().isInteger()
        && (whole >= 0
            ? greatest < 0 || whole <= greatest
            : whole >= least && !value.type().usesAllBits());
  }

  private @Nullable Nearest nearest(Object original, Frame frame) {
    if (isHeldAsItIs(original)) return new Nearest(original, 0);
    return switch (column.carrier()) {
      case LONG -> original instanceof String text ? label(text) : whole(exact(original));
      case DECIMAL -> decimal(exact(original));
      case DOUBLE -> real((Double) original);
      case DATE_TIME -> dateTime((DateTime) original, frame.session.timeZone());
      case TIME -> {
        Time held = ((Time) original).truncated(column.scale()).clamped();
        yield new Nearest(held, held.compareTo((Time) original));
      }
      case NONE, TEXT, BYTES, JSON -> new Nearest(original, 0);
    };
  }

  private BigDecimal exact(Object number) {
    if (number instanceof Long whole) return Decimals.of(whole, value.type().usesAllBits());
    return number instanceof Double real ? Doubles.decimal(real) : (BigDecimal) number;
  }

  private Nearest whole(BigDecimal original) {
    BigDecimal held =
        original
            .setScale(0, RoundingMode.FLOOR)
            .max(BigDecimal.valueOf(least))
            .min(Decimals.of(greatest, true));
    if (column.kind() == TypeKind.YEAR && held.intValue() < NumberStore.FIRST_YEAR)
      held = BigDecimal.ZERO;
    return new Nearest(held.longValue(), held.compareTo(original));
  }

  private @Nullable Nearest label(String text) {
    long stored = column.kind() == TypeKind.ENUM ? LabelStore.find(column, text) + 1 : 0;
    for (String member : column.kind() == TypeKind.SET ? text.split(",", -1) : new String[0]) {
      int position = LabelStore.find(column, member);
      if (position >= 0) stored |= 1L << position;
    }
    return column.collation().compare(Values.text(stored, column), text) == 0
        ? new Nearest(stored, 0)
        : null;
  }

  private Nearest decimal(BigDecimal original) {
    BigDecimal limit = Decimals.greatest((int) column.length(), column.scale());
    BigDecimal held =
        original
            .max(column.unsigned() ? BigDecimal.ZERO : limit.negate())
            .min(limit)
            .setScale(column.scale(), RoundingMode.FLOOR);
    return new Nearest(held, held.compareTo(original));
  }

  private Nearest real(double original) {
    double held = original;
    int scale = value.type().scale();
    if (column.scale() < SqlType.FLOATING && scale < SqlType.FLOATING) {
      double unit = Math.pow(10, column.scale());
      held = Math.floor(original) + Math.rint((original - Math.floor(original)) * unit) / unit;
    }
    if (column.kind() == TypeKind.FLOAT)
      held = (float) Math.max(-Float.MAX_VALUE, Math.min(held, Float.MAX_VALUE));
    double compared =
        column.scale() < SqlType.FLOATING ? ComparisonType.toScale(held, scale) : held;
    return new Nearest(held, Double.compare(compared + 0.0, original + 0.0));
  }

  private Nearest dateTime(DateTime original, ZoneId zone) {
    DateTime held =
        column.kind() == TypeKind.DATE ? original.date() : original.truncated(column.scale());
    if (held.year() < 0) held = DateTime.ZERO;
    else if (held.year() > 9999 || held.month() > 12 || held.day() > 31)
      held =
          lastMoment(
              Math.min(held.year(), 9999),
              held.year() > 9999 ? 12 : Math.min(held.month(), 12),
              31);
    if (column.kind() != TypeKind.TIMESTAMP || held.equals(DateTime.ZERO))
      return new Nearest(held, Integer.signum(held.compareTo(original)));
    if (!held.isValid()) held = lastMomentBefore(held);
    DateTime utc = held.moved(zone, ZoneOffset.UTC);
    if (utc.compareTo(DateTime.FIRST_TIMESTAMP) < 0) return new Nearest(DateTime.ZERO, -1);
    if (utc.compareTo(DateTime.LAST_TIMESTAMP) > 0)
      return new Nearest(DateTime.LAST_TIMESTAMP.truncated(column.scale()), -1);
    return new Nearest(utc, Integer.signum(held.compareTo(original)));
  }

  /** Of the last day that the calendar has before one that it lacks. */
  private DateTime lastMomentBefore(DateTime invalid) {
    int month = invalid.day() == 0 ? invalid.month() - 1 : invalid.month();
    return month <= 0
        ? lastMoment(invalid.year() - 1, 12, 31)
        : lastMoment(invalid.year(), month, DateTime.daysInMonth(invalid.year(), month));
  }

  private DateTime lastMoment(int year, int month, int day) {
    return new DateTime(
            year, month, day, column.kind() == TypeKind.DATE ? 0 : DateTime.MICROS_PER_DAY - 1)
        .truncated(column.scale());
  }
}
