package io.locksim.engine.bind;

import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Values;
import java.util.IdentityHashMap;
import java.util.Locale;

/**
 * Quotes a bound expression in an error: columns by their full names, and parameters by their
 * values. It only reads what the binder has finished with.
 */
final class ExpressionPrinter implements ExpressionText {
  private static final int LONGEST = 192;

  private final Expr root;
  private final IdentityHashMap<Expr, Bound> bound;

  ExpressionPrinter(Expr root, IdentityHashMap<Expr, Bound> bound) {
    this.root = root;
    this.bound = bound;
  }

  @Override
  public String render(Frame frame) {
    String text = new InError(frame).writer.text(root);
    return text.length() > LONGEST ? text.substring(0, LONGEST) : text;
  }

  private final class InError implements ExprText.Surroundings {
    private final Frame frame;
    private final ExprText writer = new ExprText(this);

    InError(Frame frame) {
      this.frame = frame;
    }

    @Override
    public String column(Expr.Column column) {
      Bound known = bound.get(column);
      return known != null
              && known.evaluator() instanceof ColumnValue value
              && !value.sqlName().isEmpty()
          ? value.sqlName()
          : "`" + column.name() + "`";
    }

    @Override
    public String introducer(Collation collation) {
      return "";
    }

    @Override
    public String other(Expr expr) {
      Bound known = bound.get(expr);
      if (expr instanceof Expr.Literal literal)
        return Values.literal(literal.value(), literal.type());
      if (expr instanceof Expr.Parameter && known != null)
        return Values.literal(known.evaluator().eval(frame), known.evaluator().type());
      if (expr instanceof Expr.InsertedValue inserted)
        return "values(" + writer.text(boundAlike(inserted.column())) + ")";
      if (expr instanceof Expr.UserVariable variable) return "(@`" + variable.name() + "`)";
      if (expr instanceof Expr.SystemVariable variable) return "@@" + variable.name();
      if (expr instanceof Expr.Aggregate call)
        return call.name().toLowerCase(Locale.ROOT)
            + (call.arguments().isEmpty() ? "(0)" : writer.list(call.arguments(), ","));
      return "(...)";
    }

    /** A bound mention of the same column, which knows its full name. */
    private Expr boundAlike(Expr.Column column) {
      return bound.keySet().stream().filter(column::equals).findAny().orElse(column);
    }
  }
}
