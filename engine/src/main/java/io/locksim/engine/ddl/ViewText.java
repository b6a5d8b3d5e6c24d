package io.locksim.engine.ddl;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.QueryPlanner;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * A view's query and its text, with each star of the select list written out. The view then keeps
 * the columns that it was made with, whatever its tables gain.
 */
record ViewText(Query query, String sql) {
  static ViewText of(DdlContext context, Ddl.CreateView create) {
    List<String> expansions = new ArrayList<>();
    expand(context, create.query(), UnaryOperator.identity(), expansions);
    if (expansions.isEmpty()) return new ViewText(create.query(), create.sql());
    if (expansions.size() != create.stars().size())
      throw SqlError.unsupported("* in a view whose SELECTs are not all enclosed alike");
    StringBuilder text = new StringBuilder(create.sql());
    for (int i = expansions.size() - 1; i >= 0; i--)
      text.replace(create.stars().get(i).start(), create.stars().get(i).end(), expansions.get(i));
    Session session = context.session();
    String sql = text.toString();
    return new ViewText(
        (Query) session.server().settings().parser().parse(sql, session.sqlModes()), sql);
  }

  /** Whether each row of the view is one row of its FROM clause. */
  boolean isMergeable() {
    Query.Select select = Syntax.firstSelect(query);
    Query body = query instanceof Query.With with ? with.body() : query;
    if (select == null || select != body || select.from() == null) return false;
    for (Query.Item item : select.items()) {
      if (item instanceof Query.Value value
          && Syntax.flatten(value.expr()).stream()
              .anyMatch(part -> part instanceof Expr.Aggregate || part instanceof Expr.Over))
        return false;
    }
    return !select.options().distinct()
        && select.groupBy().isEmpty()
        && select.having() == null
        && select.limit() == null;
  }

  /** {@code enclose} puts a SELECT inside the WITH clauses that it stands in. */
  private static void expand(
      DdlContext context, Query query, UnaryOperator<Query> enclose, List<String> expansions) {
    if (query instanceof Query.With with) {
      expand(
          context,
          with.body(),
          body -> enclose.apply(new Query.With(with.tables(), body)),
          expansions);
    } else if (query instanceof Query.Ordered ordered) {
      expand(context, ordered.body(), enclose, expansions);
    } else if (query instanceof Query.SetOperation operation) {
      expand(context, operation.left(), enclose, expansions);
      expand(context, operation.right(), enclose, expansions);
    } else if (query instanceof Query.Select select) {
      for (Query.Item item : select.items()) {
        if (!(item instanceof Query.Star)) continue;
        Query alone = Query.Select.of(item, select.from(), null);
        StringJoiner columns = new StringJoiner(", ", " ", " ");
        for (ResultColumn column :
            QueryPlanner.plan(context.newBinding(), enclose.apply(alone), null, ReadLock.PLAIN)
                .columns()) {
          columns.add(
              (column.base() == null ? "" : quoted(column.base().tableAlias()) + ".")
                  + quoted(column.label()));
        }
        expansions.add(columns.toString());
      }
    }
  }

  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
