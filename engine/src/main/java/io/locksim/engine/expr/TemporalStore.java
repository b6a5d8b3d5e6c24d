package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Delimiters;
import io.locksim.engine.value.ParsedTemporal;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Converts a value for a DATE, DATETIME, TIMESTAMP or TIME column. */
final class TemporalStore extends Store {
  TemporalStore(Evaluator value, SqlType type, String column) {
    super(value, type, column);
  }

  /** Rounds or cuts the seconds, as {@code sql_mode} says. */
  static Time toScale(Time time, int scale, Frame frame) {
    return truncates(frame) ? time.truncated(scale) : time.rounded(scale);
  }

  static @Nullable DateTime toScale(DateTime date, int scale, Frame frame) {
    return truncates(frame) ? date.truncated(scale) : date.rounded(scale);
  }

  private static boolean truncates(Frame frame) {
    return frame.session.sqlModes().has(SqlMode.TIME_TRUNCATE_FRACTIONAL);
  }

  @Override
  Object convert(Object value, Frame frame) {
    return type().kind() == TypeKind.TIME ? toTime(value, frame) : toDateTime(value, frame);
  }

  private Time toTime(Object value, Frame frame) {
    if (value instanceof String text && text.isBlank()) return Time.ZERO;
    ParsedTemporal parsed = Conversions.parseTime(value, from, frame.session);
    DateTime date = parsed.dateTime();
    if (date != null && !from.isTemporal() && !date.isValid() && !date.hasZeroPart()) {
      complainOf(value, ParsedTemporal.Flaw.OUT_OF_RANGE, frame);
      return Time.ZERO;
    }
    if (parsed.flaw() != ParsedTemporal.Flaw.NONE) complainOf(value, parsed.flaw(), frame);
    else if (date != null && !from.isTemporal()) noteLoss(value, frame);
    Delimiters.check(value, parsed, frame.rowNumber, frame.session);
    Time time = parsed.timeIn(frame.session.timeZone());
    return time == null ? Time.ZERO : toScale(time, type().scale(), frame).clamped();
  }

  private DateTime toDateTime(Object value, Frame frame) {
    SqlType type = type();
    ZoneId zone = frame.session.timeZone();
    ParsedTemporal parsed = Conversions.parseDateTime(value, from, frame.session);
    DateTime given = parsed.dateTimeIn(zone);
    if (given == null) return rejected(value, parsed.flaw(), frame);
    if (!given.isAllowedBy(frame.session.sqlModes()))
      return rejected(
          value,
          value instanceof Number && !given.isZeroDate()
              ? ParsedTemporal.Flaw.TRUNCATED
              : ParsedTemporal.Flaw.OUT_OF_RANGE,
          frame);
    DateTime date = toScale(given, type.scale(), frame);
    if (date == null) {
      frame.session.complain(ValueErrors.DATETIME_OVERFLOW, "datetime");
      return rejected(value, ParsedTemporal.Flaw.OUT_OF_RANGE, frame);
    }
    if (type.kind() == TypeKind.TIMESTAMP && !date.equals(DateTime.ZERO)) {
      DateTime utc = date.moved(zone, ZoneOffset.UTC);
      if (!date.isValid()
          || utc.compareTo(DateTime.FIRST_TIMESTAMP) < 0
          || utc.compareTo(DateTime.LAST_TIMESTAMP) > 0)
        return rejected(value, ParsedTemporal.Flaw.OUT_OF_RANGE, frame);
      date = utc;
    }
    if (parsed.flaw() != ParsedTemporal.Flaw.NONE) complainOf(value, parsed.flaw(), frame);
    else if (type.kind() == TypeKind.DATE && date.microOfDay() != 0) noteLoss(value, frame);
    Delimiters.check(value, parsed, frame.rowNumber, frame.session);
    return type.kind() == TypeKind.DATE ? date.date() : date;
  }

  private DateTime rejected(Object value, ParsedTemporal.Flaw flaw, Frame frame) {
    complainOf(value, flaw, frame);
    return DateTime.ZERO;
  }

  private void complainOf(Object value, ParsedTemporal.Flaw flaw, Frame frame) {
    if (frame.session.isStrictWrite())
      throw ValueErrors.INCORRECT_TEMPORAL_FOR_COLUMN.error(
          typeName(type()), Conversions.quoted(value, from), column, frame.rowNumber);
    complain(
        flaw == ParsedTemporal.Flaw.OUT_OF_RANGE
            ? ValueErrors.OUT_OF_RANGE_FOR_COLUMN
            : ValueErrors.DATA_TRUNCATED,
        frame);
  }

  /** Notes that the date or the time of a value was dropped. */
  private void noteLoss(Object value, Frame frame) {
    if (frame.session.sqlModes().isStrict())
      frame.session.note(
          ValueErrors.INCORRECT_TEMPORAL_FOR_COLUMN,
          typeName(type()),
          Conversions.quoted(value, from),
          column,
          frame.rowNumber);
    else noteTruncation(frame);
  }

  static String typeName(SqlType type) {
    return type.kind() == TypeKind.DATE
        ? "date"
        : type.kind() == TypeKind.TIME ? "time" : "datetime";
  }
}
