package io.locksim.engine.query;

import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;

/**
 * The integer types that clients are told of. They depend on whether MySQL takes a value straight
 * from its expression, or from a column of a temporary table. Such a column is an INT or a BIGINT
 * by the expression's width, so {@code a > 0} is a Long in a plain query and an Integer under
 * DISTINCT.
 */
final class ResultTypes {
  private static final int NARROWEST_BIGINT = 10;

  private ResultTypes() {}

  /**
   * Of anything but a plain column. Only that can be a TINYINT(1), which clients take for a
   * boolean.
   */
  static SqlType computed(SqlType type) {
    if (type.kind() != TypeKind.TINYINT || type.length() != 1) return type;
    return withSignOf(type, TypeKind.TINYINT);
  }

  /** Of an entry of a select list, once it is in a temporary table. */
  static SqlType stored(Output output, Block block) {
    Evaluator value = output.value();
    SqlType type = value.type();

    if (type.kind().isInteger() && output.expr instanceof Expr.Aggregate call)
      return isOfSourceColumn(call, block) ? type : withSignOf(type, TypeKind.BIGINT);
    if (!type.kind().isInteger()
        || (output.field != null && output.field.source != null && value instanceof ColumnValue))
      return type;
    long width = type.length() > 0 ? type.length() : type.precision() + (type.unsigned() ? 0 : 1);
    if (value instanceof Constant literal && literal.value() != null)
      width = Values.text(literal.value(), type).length() + 1L;
    return withSignOf(type, width < NARROWEST_BIGINT ? TypeKind.INT : TypeKind.BIGINT);
  }

  /**
   * MIN and MAX keep the type of such a column, but not of one that they see through a merged view.
   */
  private static boolean isOfSourceColumn(Expr.Aggregate call, Block block) {
    Field field =
        call.arguments().size() == 1 && call.arguments().get(0) instanceof Expr.Column name
            ? block.names().findOnly(name)
            : null;
    return field != null && field.relation.source != null;
  }

  private static SqlType withSignOf(SqlType type, TypeKind kind) {
    return type.unsigned() ? SqlType.of(kind).asUnsigned() : SqlType.of(kind);
  }
}
