package io.locksim.engine.system;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.value.Values;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes a view's query as MySQL rewrites it, with each name qualified and each column labelled.
 * For one thread, and one use.
 */
final class QueryText {
  /** The text of a query, and the labels of its columns. */
  record Written(String text, List<String> labels) {}

  final ViewDef view;
  final Catalog catalog;
  final Quoting quoting;
  private final @Nullable String impliedSchema;
  private final Set<TableName> tables = new LinkedHashSet<>();
  private boolean complete = true;

  /** The tables of {@code impliedSchema} are named without it. */
  QueryText(ViewDef view, Catalog catalog, Quoting quoting, @Nullable String impliedSchema) {
    this.view = view;
    this.catalog = catalog;
    this.quoting = quoting;
    this.impliedSchema = impliedSchema;
  }

  /** Null if a part has no form here, or names something that is gone. */
  @Nullable Written write() {
    Written written = query(view.query(), QueryNames.NONE, view.columns());
    return complete ? written : null;
  }

  /**
   * {@code columns} is null in a subquery, whose columns need no labels. At the top it is the
   * view's, and elsewhere empty.
   */
  Written query(Query query, QueryNames outer, @Nullable List<String> columns) {
    if (query instanceof Query.Select select)
      return new SelectText(this, select, outer).write(columns);
    if (query instanceof Query.With with) return with(with, outer, columns);
    if (query instanceof Query.SetOperation operation)
      return combination(operation, outer, columns);
    if (!(query instanceof Query.Ordered ordered)) return new Written(giveUp(), List.of());
    Written body = query(ordered.body(), outer, columns);
    StringJoiner keys = new StringJoiner(",", " order by ", "").setEmptyValue("");
    for (Query.SortKey key : ordered.orderBy())
      keys.add(label(key.expr(), body.labels()) + (key.descending() ? " desc" : ""));
    String text =
        ordered.body() instanceof Query.SetOperation ? body.text() : "(" + body.text() + ")";
    return new Written(text + keys + limit(ordered.limit()), body.labels());
  }

  /** The tables and views that have been written. */
  Set<TableName> tables() {
    return tables;
  }

  String table(String schema, String name) {
    tables.add(new TableName(schema, name));
    return (schema.equals(impliedSchema) ? "" : quoting.name(schema) + ".") + quoting.name(name);
  }

  /** The names after a common or derived table's own, if there are any. */
  String columnList(List<String> columns) {
    return columns.isEmpty() ? "" : " " + quoting.names(columns, ",");
  }

  String limit(Query.@Nullable Limit limit) {
    if (limit == null) return "";
    return " limit "
        + (limit.offset() == null ? "" : number(limit.offset()) + ",")
        + number(limit.count());
  }

  /** Stands for a part that cannot be written. */
  String giveUp() {
    complete = false;
    return "";
  }

  /** The place from 0 that a number in ORDER BY or GROUP BY names; -1 for another expression. */
  static int position(Expr key) {
    return key instanceof Expr.Literal literal && literal.value() instanceof Long number
        ? (int) (number - 1)
        : -1;
  }

  private Written with(Query.With with, QueryNames outer, @Nullable List<String> columns) {
    boolean recursive = with.tables().recursive();
    StringJoiner text = new StringJoiner(", ", recursive ? "with recursive " : "with ", " ");
    QueryNames names = outer;
    for (Query.CommonTable table : with.tables().tables()) {
      List<String> labels =
          table.columns().isEmpty()
              ? query(seed(table.query()), names, List.of()).labels()
              : table.columns();
      QueryNames after = names.withCommonTable(table.name(), labels);
      text.add(
          quoting.name(table.name())
              + columnList(table.columns())
              + " as ("
              + query(table.query(), recursive ? after : names, List.of()).text()
              + ")");
      names = after;
    }
    Written body = query(with.body(), names, columns);
    return new Written(text + body.text(), body.labels());
  }

  /** The part that labels a query's columns, which is never recursive. */
  private static Query seed(Query query) {
    if (query instanceof Query.Ordered ordered) return seed(ordered.body());
    return query instanceof Query.SetOperation operation ? seed(operation.left()) : query;
  }

  private Written combination(
      Query.SetOperation operation, QueryNames outer, @Nullable List<String> columns) {
    Query first = operation.left();
    boolean chained =
        first instanceof Query.SetOperation inner && inner.operator() == operation.operator();
    // A UNION that removes duplicates makes each ALL before it idle.
    if (chained
        && operation.operator() == Query.SetOperator.UNION
        && !operation.all()
        && first instanceof Query.SetOperation inner)
      first = new Query.SetOperation(inner.operator(), false, inner.left(), inner.right());
    Written left = query(first, outer, columns);
    Written right = query(operation.right(), outer, columns == null ? null : List.of());
    String operator =
        " "
            + operation.operator().name().toLowerCase(Locale.ROOT)
            + (operation.all() ? " all " : " ");
    return new Written(
        (chained ? left.text() : operand(first, left))
            + operator
            + operand(operation.right(), right),
        left.labels());
  }

  private static String operand(Query query, Written written) {
    boolean plain =
        query instanceof Query.Select select
            && select.orderBy().isEmpty()
            && select.limit() == null;
    return plain ? written.text() : "(" + written.text() + ")";
  }

  private String label(Expr key, List<String> labels) {
    if (key instanceof Expr.Column column) return quoting.name(column.name());
    int position = position(key);
    return position >= 0 && position < labels.size()
        ? quoting.name(labels.get(position))
        : giveUp();
  }

  private String number(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value() != null
        ? Values.text(literal.value(), literal.type())
        : giveUp();
  }
}
