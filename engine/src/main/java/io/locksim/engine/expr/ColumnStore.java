package io.locksim.engine.expr;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;

/** The conversion of a value on its way into a column. */
public final class ColumnStore {
  private ColumnStore() {}

  /**
   * Gives the value as the column stores it: in range, at its scale and, for a TIMESTAMP, in UTC.
   * What does not fit is complained of, with the frame's row number. NULL stays NULL.
   */
  public static Evaluator convert(Evaluator value, SqlType type, String columnName) {
    Evaluator carried =
        switch (type.carrier()) {
          case LONG -> Casts.toLong(value);
          case DECIMAL ->
              Casts.map(
                  Casts.toDecimal(value),
                  type,
                  number -> ((BigDecimal) number).setScale(type.scale(), RoundingMode.HALF_UP));
          case DOUBLE -> Casts.toDouble(value);
          case TEXT -> Casts.toText(value);
          case BYTES -> Casts.toBytes(value);
          case DATE_TIME -> Casts.toDateTime(value);
          case TIME -> Casts.toTime(value);
          case NONE, JSON -> throw SqlError.unsupported("JSON");
        };
    boolean bounded = type.kind().isInteger() && type.kind() != TypeKind.BIGINT;
    return Evaluator.of(
        type,
        value.nullable(),
        frame -> {
          Object given = carried.eval(frame);
          if (bounded
              && given instanceof Long number
              && (number < type.minimum() || number > type.maximum())) {
            frame.session.complain(
                ValueErrors.OUT_OF_RANGE_FOR_COLUMN, columnName, frame.rowNumber);
            return number < 0 ? type.minimum() : type.maximum();
          }
          if (given instanceof String text
              && text.codePointCount(0, text.length()) > type.length()) {
            frame.session.complain(ValueErrors.DATA_TOO_LONG, columnName, frame.rowNumber);
            return text.substring(0, text.offsetByCodePoints(0, (int) type.length()));
          }
          return given;
        });
  }

  /** CURRENT_TIMESTAMP as a column of this type stores it. */
  public static Evaluator now(SqlType type) {
    boolean utc = type.kind() == TypeKind.TIMESTAMP;
    return Evaluator.of(
        type,
        false,
        frame ->
            DateTime.ofEpochMicros(
                    frame.session.statementMicros(),
                    utc ? ZoneOffset.UTC : frame.session.timeZone())
                .truncated(type.scale()));
  }
}
