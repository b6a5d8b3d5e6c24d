package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.NumberText;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type in which some operands are compared, and the conversion of each to it. The first rule
 * that applies decides:
 *
 * <ol>
 *   <li>With JSON among them, as JSON; but to BETWEEN and CASE, JSON is a string.
 *   <li>A DATE, TIME or YEAR column with constants: as the column would store them. See {@link
 *       ColumnConstants} for those that it could not.
 *   <li>A date with strings and times, as dates.
 *   <li>Strings, in their common collation. An ENUM or SET counts as its text, and so does a TIME
 *       among strings.
 *   <li>Integers as integers, and with a DECIMAL among them exactly. So is a BIGINT or DECIMAL
 *       column with a constant string.
 *   <li>As DOUBLE.
 * </ol>
 */
final class ComparisonType {
  private static final SqlType EXACT = SqlType.decimal(Decimals.MAX_PRECISION, Decimals.MAX_SCALE);
  private static final SqlType EXACT_TIME = SqlType.of(TypeKind.TIME, 0, Time.MAX_SCALE);

  /**
   * What is comparing. Only to an operator is it an error, and not just a warning, that a constant
   * is no date.
   */
  enum Form {
    OPERATOR,
    /** An item of a list that has only constants. */
    IN,
    /** An item of a list that has other values too. */
    MIXED_IN,
    BETWEEN,
    OTHER
  }

  private final List<Evaluator> operands;
  private final String operation;
  private final Form form;

  /** The column whose type the constants beside it take. */
  private final @Nullable ColumnValue column;

  private final TypeKind columnKind;
  private final SqlType type;

  ComparisonType(List<Evaluator> operands, String operation, Form form) {
    this.operands = operands;
    this.operation = operation;
    this.form = form;
    column = leadingColumn();
    columnKind = column == null ? TypeKind.NULL : column.type().kind();
    type = choose();
  }

  private @Nullable ColumnValue leadingColumn() {
    Evaluator first = operands.get(0);
    Evaluator last = operands.get(operands.size() - 1);
    Evaluator leading =
        switch (form) {
          case OPERATOR -> last.isConstant() ? first : first.isConstant() ? last : null;
          case IN -> last.isConstant() ? first : null;
          case BETWEEN -> {
            int constants = (last.isConstant() ? 1 : 0) + (operands.get(1).isConstant() ? 1 : 0);
            yield constants >= (first.type().isTemporal() ? 1 : 2) ? first : null;
          }
          case MIXED_IN, OTHER -> null;
        };
    return leading instanceof ColumnValue value ? value : null;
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
      if (own.kind() == TypeKind.JSON && form != Form.BETWEEN && form != Form.OTHER) return own;
      if (own.carrier() == Carrier.DATE_TIME) date = date == null ? own : SqlType.DATETIME;
      else if (own.carrier() == Carrier.TIME) time = true;
      else if (own.isString() || own.kind() == TypeKind.JSON) strings = true;
      else numbers |= own.kind() != TypeKind.NULL;
    }
    if (columnKind == TypeKind.TIME && date != null && form != Form.OPERATOR) return date;
    if (column != null && column.type().isTemporal())
      return form == Form.BETWEEN && hasVaryingBound() ? finestOf(date) : column.type();
    if (columnKind == TypeKind.YEAR) return SqlType.BIGINT;
    if (numbers && !(date != null && column == null && hasYearAlone())) return numeric();
    if (date != null) return date;
    if (operands.get(0).type().carrier() == Carrier.TIME
        && (form == Form.MIXED_IN || form == Form.OTHER)) return EXACT_TIME;
    if (strings) return SqlType.string(0, Collations.forComparison(operation, operands));
    return time ? EXACT_TIME : SqlType.NULL;
  }

  /** Beside a date, a year is the date of its month 0. */
  private boolean hasYearAlone() {
    return form == Form.OPERATOR
        && (operands.get(0).type().kind() == TypeKind.YEAR
            || operands.get(1).type().kind() == TypeKind.YEAR);
  }

  private boolean hasVaryingBound() {
    return !operands.get(1).isConstant() || !operands.get(2).isConstant();
  }

  private static SqlType finestOf(@Nullable SqlType date) {
    return date == null ? EXACT_TIME : SqlType.of(TypeKind.DATETIME, 0, Time.MAX_SCALE);
  }

  private SqlType numeric() {
    boolean whole = true;
    boolean signed = false;
    boolean unsigned = false;
    for (Evaluator operand : operands) {
      SqlType own = operand.isHexLiteral() ? SqlType.UNSIGNED_BIGINT : operand.type();
      if (own.carrier() == Carrier.NONE) continue;
      boolean exact =
          own.carrier() == Carrier.LONG || own.carrier() == Carrier.DECIMAL || own.isTemporal();
      if (!exact
          && columnKind != TypeKind.BIGINT
          && !(columnKind == TypeKind.DECIMAL && own.isString())) return real();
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
    for (Evaluator operand : operands) {
      SqlType own = operand.type();
      scale =
          Math.max(
              scale,
              own.isString() || own.kind() == TypeKind.JSON ? SqlType.FLOATING : own.scale());
    }
    return SqlType.of(TypeKind.DOUBLE, 0, scale);
  }

  Evaluator convert(Evaluator operand) {
    if (type.isString())
      return Collations.toCompared(operand, type.collation(), operation, operands);
    if (type.isTemporal() || (columnKind == TypeKind.YEAR && type.carrier() == Carrier.LONG))
      return ComparedTemporals.convert(
          operand, type, column, form == Form.OPERATOR && operand.isConstant());
    if (type.carrier() == Carrier.DECIMAL && operand.type().carrier() == Carrier.TEXT) {
      return Conversion.of(
          operand,
          type,
          (text, frame) -> {
            NumberText number = NumberText.of((String) text);
            if (number.hasRest() || (number.isMissing() && columnKind == TypeKind.DECIMAL))
              frame.session.complain(
                  ValueErrors.TRUNCATED_VALUE,
                  columnKind == TypeKind.DECIMAL ? "DECIMAL" : "DOUBLE",
                  Conversions.quoted(text, SqlType.VARCHAR));
            return number.toDecimal();
          });
    }
    if (form == Form.OPERATOR
        && column != null
        && columnKind == TypeKind.FLOAT
        && operand.isConstant()
        && type.carrier() == Carrier.DOUBLE
        && type.scale() >= SqlType.FLOATING
        && column.type().scale() < SqlType.FLOATING)
      return asFloatOfScale(operand, column.type().scale());
    return convert(operand, type);
  }

  /** Beside a FLOAT(7,2) column, '0.07' is what the column holds for that. */
  private static Evaluator asFloatOfScale(Evaluator constant, int scale) {
    return Casts.map(
        Casts.toDouble(constant),
        SqlType.DOUBLE,
        given -> {
          double number = (Double) given;
          return toScale(number, scale) == number && Math.abs(number) <= Float.MAX_VALUE
              ? (double) (float) number
              : number;
        });
  }

  static Evaluator convert(Evaluator operand, SqlType type) {
    if (type.isTemporal()) return ComparedTemporals.convert(operand, type, null, false);
    if (type.carrier() != Carrier.DOUBLE || type.scale() >= SqlType.FLOATING)
      return Casts.toCarrierOf(operand, type);
    return Casts.map(
        Casts.toDouble(operand), type, number -> toScale((Double) number, type.scale()));
  }

  static double toScale(double number, int scale) {
    double unit = Math.pow(10, scale);
    return scale < SqlType.FLOATING && Math.abs(number * unit) < 1e15
        ? Math.rint(number * unit) / unit
        : number;
  }
}
