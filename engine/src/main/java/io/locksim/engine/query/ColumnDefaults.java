package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code DEFAULT(c)} and {@code VALUES(c)}. */
final class ColumnDefaults {
  private ColumnDefaults() {}

  /** The value of {@code DEFAULT(c)}. */
  private static Evaluator of(ColumnDef column, Binding binding) {
    if (column.defaultValue() instanceof ColumnDefault.Computed)
      throw WriteErrors.DEFAULT_IS_EXPRESSION.error();
    if (column.defaultValue() instanceof ColumnDefault.None
        && !column.nullable()
        && !column.autoIncrement()) throw WriteErrors.NO_DEFAULT.error(column.name());
    @Nullable Object[] holder = {
      column.defaultValue() instanceof ColumnDefault.Constant constant
          ? constant.value()
          : column.nullable() ? null : Values.implicitDefault(column.type())
    };
    // It is read as a stored row is, so that a TIMESTAMP comes in the session's zone.
    int slot = binding.newRowSlot();
    Evaluator stored = new ColumnValue(slot, 0, column.type(), true, true);
    return Evaluator.of(
        column.type(),
        true,
        frame -> {
          frame.rows[slot] = holder;
          return stored.eval(frame);
        });
  }

  static Evaluator resolve(Expr expr, Block block, ExpressionBinder binder) {
    Binding binding = block.binding();
    Expr.Column name =
        expr instanceof Expr.Default call ? call.column() : ((Expr.InsertedValue) expr).column();
    if (name == null) throw SyntaxErrors.PARSE.error("DEFAULT", 1);
    Field field =
        expr instanceof Expr.InsertedValue && block.select() == null
            ? block.names().findOnly(name)
            : block.names().find(name, block.clause());
    if (expr instanceof Expr.InsertedValue
        && binding.isWrite()
        && (field == null || block.select() == null)) return binding.resolveInWrite(expr, binder);
    if (field == null) throw QueryErrors.UNKNOWN_COLUMN.error(name, block.clause());
    if (expr instanceof Expr.InsertedValue) return new Constant(null, SqlType.NULL);
    if (!(field.source instanceof TableSource table))
      throw WriteErrors.NO_DEFAULT.error(field.name);
    return of(table.table().columns().get(field.column), binding);
  }
}
