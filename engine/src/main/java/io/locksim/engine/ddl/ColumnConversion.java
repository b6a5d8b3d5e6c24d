package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.dml.RowRules;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;

/**
 * Gives the values of an altered column their new type. MySQL does this much as it stores any
 * value; here are the exceptions.
 *
 * @param position that of the column in the new table
 */
record ColumnConversion(RowRules rules, int position, ColumnDef column, boolean inPlace) {
  /**
   * {@code raw} gives an old value as the row holds it, and {@code read} as a query would see it.
   */
  Evaluator from(SqlType old, Evaluator.Body raw, Evaluator read) {
    SqlType type = column.type();
    if (TypeChange.keepsValues(old, type))
      return Evaluator.of(
          old, true, !inPlace && type.carrier() == Carrier.DATE_TIME ? recheckedDate(raw) : raw);
    if (isShortened(old, type)) return shortened(raw);

    Evaluator stored = rules.stored(passesAsText(old, type) ? asText(read) : read, position);
    if (old.kind() == TypeKind.ENUM && type.kind() == TypeKind.ENUM)
      // The value 0 stands for a label that did not fit.
      return Evaluator.of(
          type,
          true,
          frame ->
              raw.eval(frame) instanceof Long number && number == 0 ? number : stored.eval(frame));
    return ColumnTypes.isString(old) && type.kind() == TypeKind.DECIMAL
        ? wordedAsCopy(stored)
        : stored;
  }

  /**
   * Whether only the length changes, in which case MySQL has another error for text that does not
   * fit.
   */
  private static boolean isShortened(SqlType from, SqlType to) {
    return (from.kind() == TypeKind.CHAR || from.kind() == TypeKind.VARCHAR)
        && from.kind() == to.kind()
        && from.collation() == to.collation()
        && from.length() > to.length()
        && (from.kind() == TypeKind.CHAR || (Sizes.bytes(from) > 255) == (Sizes.bytes(to) > 255));
  }

  private static boolean passesAsText(SqlType from, SqlType to) {
    if (from.kind() == TypeKind.JSON) return true;
    if (from.isString()) return false;
    return to.kind() == TypeKind.JSON
        || !to.labels().isEmpty()
        || ((from.carrier() == Carrier.DOUBLE || from.zerofill()) && ColumnTypes.isString(to));
  }

  /** A copy holds even the dates that it does not change to the present {@code sql_mode}. */
  private Evaluator.Body recheckedDate(Evaluator.Body raw) {
    String kind = column.type().kind() == TypeKind.DATE ? "date" : "datetime";
    return frame -> {
      Object value = raw.eval(frame);
      if (value instanceof DateTime date && !date.isAllowedBy(frame.session.sqlModes()))
        frame.session.complain(
            AlterErrors.ZERO_DATE,
            kind,
            Values.text(date, column.type()),
            column.name(),
            frame.rowNumber);
      return value;
    };
  }

  private Evaluator shortened(Evaluator.Body raw) {
    int length = (int) column.type().length();
    return Evaluator.of(
        column.type(),
        true,
        frame -> {
          Object value = raw.eval(frame);
          if (!(value instanceof String text) || text.codePointCount(0, text.length()) <= length)
            return value;
          frame.session.complain(AlterErrors.TRUNCATED, column.name(), frame.rowNumber);
          String cut = text.substring(0, text.offsetByCodePoints(0, length));
          return column.type().kind() == TypeKind.CHAR ? Collation.withoutTrailingSpaces(cut) : cut;
        });
  }

  private static Evaluator asText(Evaluator read) {
    return Evaluator.of(
        SqlType.VARCHAR,
        true,
        frame -> {
          Object value = read.eval(frame);
          return value == null ? null : Values.text(value, read.type());
        });
  }

  private Evaluator wordedAsCopy(Evaluator decimal) {
    return Evaluator.of(
        column.type(),
        true,
        frame -> {
          try {
            return decimal.eval(frame);
          } catch (SqlError error) {
            throw error.code().number() == AlterErrors.NOT_DECIMAL.number()
                ? AlterErrors.NOT_DECIMAL.error()
                : error;
          }
        });
  }
}
