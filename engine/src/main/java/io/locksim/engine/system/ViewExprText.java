package io.locksim.engine.system;

import io.locksim.engine.bind.ExprText;
import io.locksim.engine.bind.NormalForms;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.Window;
import io.locksim.engine.value.Collation;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Writes the expressions of a view's query, for {@link QueryText}. For one thread. */
final class ViewExprText implements ExprText.Surroundings {
  private static final Map<String, String> SYNONYMS =
      Map.of("STDDEV", "STD", "STDDEV_POP", "STD", "VAR_POP", "VARIANCE");

  private final QueryText whole;
  private final QueryNames names;

  ViewExprText(QueryText whole, QueryNames names) {
    this.whole = whole;
    this.names = names;
  }

  String text(Expr expr) {
    return new ExprText(this).text(expr);
  }

  String condition(Expr expr) {
    return text(NormalForms.condition(expr));
  }

  @Override
  public String column(Expr.Column column) {
    QueryNames.Field field = QueryNames.find(names.fields(), column);
    return field == null ? whole.giveUp() : field.text();
  }

  @Override
  public String introducer(Collation collation) {
    return collation == Collation.DEFAULT ? "" : "_" + collation.charsetName();
  }

  @Override
  public String other(Expr expr) {
    if (expr instanceof Expr.Aggregate aggregate) return aggregate(aggregate);
    if (expr instanceof Expr.Over over)
      return text(over.function()) + " OVER " + window(over.window());
    if (expr instanceof Expr.Subquery subquery) return subquery(subquery.query());
    if (expr instanceof Expr.Exists exists) return "exists" + subquery(exists.query());
    if (!(expr instanceof Expr.Quantified test)) return whole.giveUp();
    boolean in = NormalForms.isSubqueryTest(test);
    return text(test.operand())
        + (in ? " in " : " " + test.operator().symbol() + (test.all() ? " all " : " any "))
        + subquery(test.query());
  }

  String window(Window window) {
    Window.Extent extent = window.extent();
    String base = window.base() == null ? "" : whole.quoting.name(window.base());
    if (!base.isEmpty()
        && window.partitionBy().isEmpty()
        && window.orderBy().isEmpty()
        && extent == null) return base;
    StringJoiner partition = new StringJoiner(",", "PARTITION BY ", " ").setEmptyValue("");
    for (Expr key : window.partitionBy()) partition.add(text(key));
    StringJoiner order = new StringJoiner(",", "ORDER BY ", " ").setEmptyValue("");
    for (Query.SortKey key : window.orderBy())
      order.add(text(key.expr()) + (key.descending() ? " desc" : ""));
    String frame =
        extent == null
            ? ""
            : (extent.rows() ? "ROWS" : "RANGE")
                + " BETWEEN "
                + edge(extent.start())
                + " AND "
                + edge(extent.end());
    return "(" + (base.isEmpty() ? "" : base + " ") + partition + order + frame + ") ";
  }

  private String edge(Window.Edge edge) {
    if (edge.side() == Window.Side.CURRENT_ROW) return "CURRENT ROW";
    return (edge.offset() == null ? "UNBOUNDED" : text(edge.offset())) + " " + edge.side();
  }

  private String subquery(Query query) {
    return "(" + whole.query(query, names, null).text() + ")";
  }

  private String aggregate(Expr.Aggregate call) {
    String name = SYNONYMS.getOrDefault(call.name(), call.name()).toLowerCase(Locale.ROOT);
    StringJoiner arguments = new StringJoiner(",").setEmptyValue("0");
    for (Expr argument : call.arguments()) arguments.add(text(argument));
    StringJoiner order = new StringJoiner(",", " order by ", "").setEmptyValue("");
    for (Query.SortKey key : call.orderBy())
      order.add(text(key.expr()) + (key.descending() ? " DESC" : " ASC"));
    String separator =
        name.equals("group_concat")
            ? " separator " + ExprText.quoted(call.separator() == null ? "," : call.separator())
            : "";
    boolean distinct = call.distinct() && !name.equals("min") && !name.equals("max");
    return name + (distinct ? "(distinct " : "(") + arguments + order + separator + ")";
  }
}
