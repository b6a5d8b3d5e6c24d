package io.locksim.engine.dml;

import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Scope;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.plan.Source;
import io.locksim.engine.query.Block;
import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

/** Binds {@code VALUES(c)}, which only a write gives meaning to. */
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
    if (!(expr instanceof Expr.InsertedValue value)) return block.resolve(expr, binder);
    Block.Found found = block.findFirst(value.column());
    if (found == null) throw QueryErrors.UNKNOWN_COLUMN.error(value.column(), "field list");
    return inserted == null
        ? new Constant(null, SqlType.NULL)
        : inserted.read(found.column(), binder.binding());
  }
}
