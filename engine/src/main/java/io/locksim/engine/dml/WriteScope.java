package io.locksim.engine.dml;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Scope;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.plan.Source;
import io.locksim.engine.query.Block;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Binds the two forms that only a write gives meaning to: {@code DEFAULT(c)} and {@code VALUES(c)}.
 */
final class WriteScope implements Scope {
  private final Block block;
  private final @Nullable Source inserted;

  /** {@code inserted} holds the row that an upsert could not insert. */
  WriteScope(Block block, @Nullable Source inserted) {
    this.block = block;
    this.inserted = inserted;
  }

  static Block.Found require(Block block, Expr.Column name) {
    Block.Found found = block.find(name);
    if (found == null) throw QueryErrors.UNKNOWN_COLUMN.error(name, "field list");
    return found;
  }

  @Override
  public Evaluator resolve(Expr expr, ExpressionBinder binder) {
    if (expr instanceof Expr.InsertedValue value) {
      int column = inserted == null ? -1 : inserted.columnIndex(value.column().name());
      if (inserted != null && column >= 0) return inserted.read(column, binder.binding());
      require(block, value.column());
      return new Constant(null, SqlType.NULL);
    }
    if (expr instanceof Expr.Default call && call.column() != null)
      return defaultOf(require(block, call.column()), binder.binding());
    throw SyntaxErrors.PARSE.error("DEFAULT", 1);
  }

  private static Evaluator defaultOf(Block.Found found, Binding binding) {
    Table table = Target.tableOf(found.source(), "DEFAULT function").table();
    ColumnDef column = table.columns().get(found.column());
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
}
