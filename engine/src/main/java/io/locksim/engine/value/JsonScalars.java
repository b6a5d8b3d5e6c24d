package io.locksim.engine.value;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.value.json.Json;
import org.jspecify.annotations.Nullable;

/** Reads JSON values as numbers, dates and times. A JSON string counts for what it spells. */
public final class JsonScalars {
  /** What a complaint names as the origin of a value that is no column's. */
  public static final String USUAL_SOURCE = "json_extract";

  private JsonScalars() {}

  /**
   * What is no number gives 0, and what is no date or time gives null; both after a complaint that
   * names a source and a row.
   */
  public static @Nullable Object convert(
      Json json, Carrier target, String source, long row, ValueContext context) {
    Object scalar = json.scalar().value();
    SqlType type = json.scalar().type();
    if (target == Carrier.DATE_TIME || target == Carrier.TIME) {
      Object temporal =
          scalar == null || scalar instanceof Number
              ? null
              : temporal(scalar, type, target, context);
      if (temporal == null)
        context.complain(JsonErrors.INVALID_FOR_CAST, "DATE/TIME/DATETIME/TIMESTAMP", source, row);
      return temporal;
    }
    if (scalar instanceof Number) return number(scalar, type, target, context);
    String text = scalar instanceof String spelt ? spelt : "";
    NumberText number = target == Carrier.LONG ? NumberText.wholeOf(text) : NumberText.of(text);
    if (number.isMissing() || number.hasRest())
      context.complain(
          JsonErrors.INVALID_FOR_CAST, target == Carrier.LONG ? "INTEGER" : target, source, row);
    return number(
        number.toDecimal(),
        SqlType.decimal(Decimals.MAX_PRECISION, Decimals.MAX_SCALE),
        target,
        context);
  }

  private static Object number(Object value, SqlType type, Carrier target, ValueContext context) {
    if (target == Carrier.LONG) return Conversions.toLong(value, type, context);
    if (target == Carrier.DOUBLE) return Doubles.finite(Conversions.toDouble(value, type, context));
    return Conversions.toDecimal(value, type, context);
  }

  private static @Nullable Object temporal(
      Object value, SqlType type, Carrier target, ValueContext context) {
    ParsedTemporal parsed =
        target == Carrier.TIME
            ? Conversions.parseTime(value, type, context)
            : Conversions.parseDateTime(value, type, context);
    if (parsed.flaw() != ParsedTemporal.Flaw.NONE) return null;
    if (target == Carrier.TIME) return parsed.timeIn(context.timeZone());
    DateTime date = parsed.dateTimeIn(context.timeZone());
    return date != null && date.isAllowedBy(context.sqlModes()) ? date : null;
  }
}
