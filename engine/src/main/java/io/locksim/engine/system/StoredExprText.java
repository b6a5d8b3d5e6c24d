package io.locksim.engine.system;

import io.locksim.engine.bind.ExprText;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.value.Collation;

/** Writes the expression of a column, an index or a check. For one thread, and one use. */
final class StoredExprText implements ExprText.Surroundings {
  private boolean complete = true;

  private StoredExprText() {}

  /** An expression that has a part with no form here is given as it was written. */
  static String of(StoredExpr stored) {
    StoredExprText surroundings = new StoredExprText();
    String text = new ExprText(surroundings).text(stored.expr());
    return surroundings.complete ? text : stored.sql();
  }

  /** As {@code information_schema} gives it: escaped once more. */
  static String escaped(StoredExpr stored) {
    return of(stored).replace("\\", "\\\\").replace("'", "\\'");
  }

  @Override
  public String column(Expr.Column column) {
    return Spelling.name(column.name());
  }

  @Override
  public String introducer(Collation collation) {
    return "_" + collation.charsetName();
  }

  @Override
  public String other(Expr expr) {
    complete = false;
    return "";
  }
}
