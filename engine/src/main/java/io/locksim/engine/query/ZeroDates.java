package io.locksim.engine.query;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.plan.Source;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In a WHERE, {@code d IS NULL} also finds the zero date if the column is a NOT NULL DATE or
 * DATETIME.
 */
final class ZeroDates {
  private ZeroDates() {}

  /** Only the operands of the outermost AND are meant, and not the columns of a merged view. */
  static Expr rewrite(Expr condition, Namespace names) {
    if (condition instanceof Expr.And and) {
      List<Expr> operands = new ArrayList<>(and.operands().size());
      for (Expr operand : and.operands()) operands.add(rewrite(operand, names));
      return new Expr.And(operands);
    }
    if (!(testedForNull(condition) instanceof Expr.Column name)) return condition;
    Field field = names.findOnly(name);
    Source source = field == null ? null : field.relation.source;
    if (field == null || source == null) return condition;
    ResultColumn column = source.columns().get(field.column);
    TypeKind kind = column.type().kind();
    if (column.nullable() || (kind != TypeKind.DATE && kind != TypeKind.DATETIME)) return condition;
    Expr isZero = new Expr.Binary(Operator.EQUAL, name, new Expr.Literal(0L, SqlType.BIGINT));
    return source.isOuterJoined() ? new Expr.Or(List.of(isZero, condition)) : isZero;
  }

  private static @Nullable Expr testedForNull(Expr condition) {
    if (condition instanceof Expr.IsNull test) return test.operand();
    return condition instanceof Expr.Call call
            && call.name().equals("ISNULL")
            && call.arguments().size() == 1
        ? call.arguments().get(0)
        : null;
  }
}
