package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.ColumnStore;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The types of a SELECT's columns. They depend on whether MySQL takes a value straight from its
 * expression, or from a column of a temporary table. Such a column is an INT or a BIGINT by the
 * expression's width, so {@code a > 0} is a Long in a plain query and an Integer under DISTINCT.
 */
final class ResultTypes {
  private static final int WIDEST_TEMPORARY_INT = 9;
  private static final int WIDEST_DEFINED_INT = 11;

  private ResultTypes() {}

  /**
   * Of anything but a plain column. Only that can be a TINYINT(1), which clients take for a
   * boolean.
   */
  static SqlType computed(SqlType type) {
    if (type.kind() != TypeKind.TINYINT || type.length() != 1) return type;
    return withSignOf(type, TypeKind.TINYINT);
  }

  /** Of a value that an enclosing query reads without a temporary table in between. */
  static SqlType passedOn(Evaluator value) {
    SqlType type = value.type();
    if (type.equals(SqlType.BOOLEAN)) return SqlType.ONE_DIGIT;
    return value instanceof Constant && type.equals(SqlType.BIGINT)
        ? SqlType.of(TypeKind.BIGINT, width(value), 0)
        : computed(type);
  }

  /** Of an entry of a select list, once it is in a temporary table. */
  static SqlType stored(Output output, BoundSelect select) {
    SqlType type = output.value().type();
    Field field = select.syntax.rollup() ? null : output.field;
    if (field != null && field.relation.catalogView != null)
      return field.relation.catalogView.storedType(field.column);
    if (field != null && field.isStored()) return type;
    boolean isOuterColumn =
        output.field == null
            && output.expr instanceof Expr.Column
            && output.value() instanceof ColumnValue;
    if (isOuterColumn) return type;
    if (output.expr instanceof Expr.Aggregate call) {
      if (storedArgument(call, select.block) != null) return type;
      if (type.kind().isInteger()) return withSignOf(type, TypeKind.BIGINT);
    }
    return fitting(output.value(), WIDEST_TEMPORARY_INT);
  }

  /** Of an entry of the select list that defines a table, where an INT holds wider operations. */
  static SqlType defined(Output output, BoundSelect select) {
    Expr expr = output.expr;
    if (expr instanceof Expr.Call call && call.name().equals("IFNULL"))
      return computed(output.value().type());
    boolean isOperation =
        output.field == null
            && !(expr instanceof Expr.Aggregate
                || expr instanceof Expr.Over
                || expr instanceof Expr.Subquery
                || output.value() instanceof Constant);
    return isOperation ? fitting(output.value(), WIDEST_DEFINED_INT) : stored(output, select);
  }

  /**
   * The value as a temporary table holds it, which shows in how it sorts. A key of ROLLUP is text
   * there though it was an ENUM or a SET, and MIN or MAX of such a column is no longer text.
   */
  static Evaluator storedValue(Output output, BoundSelect select) {
    Evaluator value = output.value();
    if (select.syntax.rollup() && !value.type().labels().isEmpty()) return Casts.toText(value);
    if (!(output.expr instanceof Expr.Aggregate call)
        || !(call.name().equals("MIN") || call.name().equals("MAX"))) return value;
    Field argument = storedArgument(call, select.block);
    if (argument == null) return value;
    SqlType type = requireNonNull(argument.source).columns().get(argument.column).type();
    return type.labels().isEmpty() ? value : ColumnStore.convert(value, type, output.label);
  }

  /** A temporary table keeps a column of nothing but NULLs as an empty binary string. */
  static SqlType reported(SqlType stored) {
    return stored.kind() == TypeKind.NULL ? SqlType.of(TypeKind.BINARY) : stored;
  }

  /** For the result of a set operation. */
  static QueryPlan reported(QueryPlan plan) {
    List<ResultColumn> columns = new ArrayList<>(plan.columns());
    columns.replaceAll(
        column ->
            new ResultColumn(
                column.label(), reported(column.type()), column.nullable(), column.base()));
    return new QueryPlan(columns, plan.coercibilities(), plan.rows(), plan.footprint());
  }

  private static SqlType fitting(Evaluator value, int widestInt) {
    SqlType type = value.type();
    if (type.kind() == TypeKind.YEAR) return SqlType.INT.asUnsigned();
    if (type.kind() == TypeKind.BIT)
      return (type.length() <= widestInt ? SqlType.INT : SqlType.BIGINT).asUnsigned();
    if (!type.kind().isInteger()) return type;
    return withSignOf(type, width(value) <= widestInt ? TypeKind.INT : TypeKind.BIGINT);
  }

  /** The most characters of an integer, with its sign. */
  private static long width(Evaluator value) {
    SqlType type = value.type();
    if (value instanceof Constant literal && literal.value() != null)
      return Values.text(literal.value(), type).length() + 1L;
    return type.length() > 0 ? type.length() : type.precision() + (type.unsigned() ? 0 : 1);
  }

  /**
   * MIN and MAX keep the type of a table's column, but not of one that they see through a merged
   * view.
   */
  private static @Nullable Field storedArgument(Expr.Aggregate call, Block block) {
    Field field =
        call.arguments().size() == 1 && call.arguments().get(0) instanceof Expr.Column name
            ? block.names().findOnly(name)
            : null;
    return field != null && field.relation.source != null && field.isStored() ? field : null;
  }

  private static SqlType withSignOf(SqlType type, TypeKind kind) {
    return type.unsigned() ? SqlType.of(kind).asUnsigned() : SqlType.of(kind);
  }
}
