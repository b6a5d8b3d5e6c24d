package io.locksim.engine.query;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.Query;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites {@code EXISTS (SELECT 1 FROM c WHERE c.x = t.y AND ...)} in a WHERE as {@code t.y IN
 * (SELECT c.x FROM c WHERE ...)}, where that gives the planner a better way: to start from the few
 * rows of {@code c} as MySQL does, or to hash them if no index has {@code c.x}.
 */
final class SemiJoins {
  private SemiJoins() {}

  static Expr rewrite(Expr where, Context context) {
    if (where instanceof Expr.And and) {
      List<Expr> operands = new ArrayList<>(and.operands().size());
      for (Expr operand : and.operands()) operands.add(rewrite(operand, context));
      return new Expr.And(operands);
    }
    if (where instanceof Expr.Exists exists)
      return Objects.requireNonNullElse(asIn(exists, true, context), where);
    Expr in =
        where instanceof Expr.Not not && not.operand() instanceof Expr.Exists exists
            ? asIn(exists, false, context)
            : null;
    return in == null ? where : new Expr.Not(new Expr.IsTruth(in, true));
  }

  private static @Nullable Expr asIn(Expr.Exists exists, boolean mayLead, Context context) {
    if (!(exists.query() instanceof Query.Select select
            && select.from() instanceof From.Named named)
        || select.where() == null
        || !isPlain(select)) return null;
    if (named.table().schema() == null
        && context.commonTable() != null
        && context.commonTable().find(named.table().name()) != null) return null;
    Table table =
        context.binding().findTable(context.schemaOf(named.table()), named.table().name());
    List<Expr> conditions =
        select.where() instanceof Expr.And and ? and.operands() : List.of(select.where());
    for (int i = 0; table != null && i < conditions.size(); i++) {
      if (!(conditions.get(i) instanceof Expr.Binary equality
          && equality.operator() == Operator.EQUAL
          && equality.left() instanceof Expr.Column left
          && equality.right() instanceof Expr.Column right)) continue;
      boolean innerFirst = columnOf(left, named, table) >= 0;
      Expr.Column inner = innerFirst ? left : right;
      Expr.Column outer = innerFirst ? right : left;
      if (columnOf(inner, named, table) < 0 || columnOf(outer, named, table) >= 0) continue;
      List<Expr> rest = new ArrayList<>(conditions);
      rest.remove(i);
      if (isIndexed(table, columnOf(inner, named, table)) && (rest.isEmpty() || !mayLead))
        return null;
      Query values =
          select.selecting(
              new Query.Value(inner, null, inner.name()),
              rest.isEmpty() ? null : new Expr.And(rest));
      return new Expr.Quantified(Operator.EQUAL, false, outer, values);
    }
    return null;
  }

  static boolean isIndexed(Table table, int column) {
    for (IndexDef index : table.definition().indexes()) {
      for (KeyPart part : index.parts()) {
        if (part.column() == column) return true;
      }
    }
    return false;
  }

  private static boolean isPlain(Query.Select select) {
    for (Query.Item item : select.items()) {
      if (item instanceof Query.Value value
          ? !(value.expr() instanceof Expr.Literal || value.expr() instanceof Expr.Parameter)
          : ((Query.Star) item).table() != null) return false;
    }
    return select.groupBy().isEmpty()
        && select.having() == null
        && select.windows().isEmpty()
        && select.orderBy().isEmpty()
        && select.limit() == null;
  }

  private static int columnOf(Expr.Column name, From.Named named, Table table) {
    return name.table() == null || name.table().equals(named.exposedName())
        ? table.definition().columnIndex(name.name())
        : -1;
  }
}
