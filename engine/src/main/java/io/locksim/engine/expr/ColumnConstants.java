package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.ParsedTemporal;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Constants that are compared with a column of dates or times. MySQL converts them to the column's
 * type if every one of them fits it; if one does not, all are compared as they were given. So
 * {@code starts > '9:00'} compares times, and {@code starts > '9:00 am'} compares texts.
 */
final class ColumnConstants {
  private ColumnConstants() {}

  /**
   * Chooses between the two comparisons, once in an execution.
   *
   * @param comparison builds one from what is to stand for the operand
   */
  static Evaluator compare(
      Evaluator operand, List<Evaluator> others, UnaryOperator<Evaluator> comparison) {
    Evaluator asColumn = comparison.apply(operand);
    Evaluator fit = fit(operand, others, true);
    return fit == null
        ? asColumn
        : Logic.either(
            fit, asColumn, comparison.apply(Conversion.retyped(operand, operand.type())));
  }

  /** Whether the others all fit the column; null where that needs no asking. */
  static @Nullable Evaluator fit(Evaluator operand, List<Evaluator> others, boolean complains) {
    if (!(operand instanceof ColumnValue column) || !column.type().isTemporal()) return null;
    List<Evaluator> doubtful = new ArrayList<>();
    for (Evaluator other : others) {
      if (!other.isConstant()) return null;
      if (!other.type().isTemporal()) doubtful.add(other);
      if (other.type().kind() == TypeKind.JSON) return null;
    }
    if (doubtful.isEmpty()) return null;
    Evaluator all =
        Evaluator.of(
            SqlType.BOOLEAN,
            false,
            frame -> {
              for (Evaluator constant : doubtful) {
                Object value = constant.eval(frame);
                if (value != null && fits(value, constant.type(), column.type(), frame)) continue;
                if (complains && value != null && !"".equals(value))
                  complain(column, Conversions.quoted(value, constant.type()), frame);
                return Values.FALSE;
              }
              return Values.TRUE;
            });
    return Once.of(Labelled.of(all, all.coercibility(), true));
  }

  static void complain(ColumnValue column, String quoted, Frame frame) {
    frame.session.complain(
        ValueErrors.INCORRECT_TEMPORAL_FOR_COLUMN,
        TemporalStore.typeName(column.type()),
        quoted,
        column.name(),
        frame.rowNumber);
  }

  private static boolean fits(Object value, SqlType given, SqlType column, Frame frame) {
    if (column.carrier() == Carrier.TIME)
      return Conversions.parseTime(value, given, frame.session).flaw() == ParsedTemporal.Flaw.NONE;
    DateTime date = Conversions.parseDateTime(value, given, frame.session).dateTime();
    return date != null && date.isAllowedBy(frame.session.sqlModes());
  }
}
