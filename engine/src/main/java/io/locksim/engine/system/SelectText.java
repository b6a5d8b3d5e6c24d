package io.locksim.engine.system;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.system.QueryNames.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes one SELECT for {@link QueryText}. For one thread, and one use. */
final class SelectText {
  private final QueryText whole;
  private final Query.Select select;
  private final FromText.@Nullable Written from;
  private final QueryNames names;
  private final ViewExprText values;
  private final List<Item> items = new ArrayList<>();

  /** An entry of the select list. */
  private record Item(String text, String label, boolean aliased) {}

  SelectText(QueryText whole, Query.Select select, QueryNames outer) {
    this.whole = whole;
    this.select = select;
    from = select.from() == null ? null : new FromText(whole).write(select.from(), outer);
    names = from == null ? outer : outer.withFields(from.fields());
    values = new ViewExprText(whole, names);
  }

  /** {@code columns} is as for {@link QueryText#query}. */
  QueryText.Written write(@Nullable List<String> columns) {
    for (Query.Item item : select.items()) add(item, columns == null);
    List<String> labels = new ArrayList<>();
    StringJoiner list = new StringJoiner(",");
    for (Item item : items) {
      String own =
          columns != null && labels.size() < columns.size() ? columns.get(labels.size()) : "";
      String label = own.startsWith(ViewDef.MADE_UP_NAME) ? own : item.label();
      labels.add(label);
      list.add(
          item.text()
              + (columns != null || item.aliased() ? " AS " + whole.quoting.name(label) : ""));
    }
    StringBuilder text = new StringBuilder("select ");
    if (select.options().straightJoin()) text.append("straight_join ");
    if (select.options().distinct()) text.append("distinct ");
    text.append(list);
    if (from != null) text.append(" from ").append(from.text());
    if (select.where() != null)
      text.append(from == null ? " from DUAL  where " : " where ")
          .append(values.condition(select.where()));
    return new QueryText.Written(text + afterWhere(), labels);
  }

  private void add(Query.Item item, boolean inSubquery) {
    if (item instanceof Query.Value value) {
      String label =
          value.alias() != null
              ? value.alias()
              : value.expr() instanceof Expr.Column column ? column.name() : value.text();
      items.add(new Item(values.text(value.expr()), label, value.alias() != null));
    } else if (inSubquery || from == null) {
      // Only EXISTS has much use for a star there.
      items.add(new Item("1", "1", false));
    } else {
      TableName table = ((Query.Star) item).table();
      for (Field field : from.fields()) {
        if (table == null ? !field.merged() : field.table().equals(table.name()))
          items.add(new Item(field.text(), field.name(), false));
      }
    }
  }

  private String afterWhere() {
    // These clauses also see the aliases, behind the columns of the tables.
    List<Field> visible = new ArrayList<>(names.fields());
    for (Item item : items) {
      if (item.aliased())
        visible.add(new Field("", item.label(), whole.quoting.name(item.label()), false));
    }
    ViewExprText late = new ViewExprText(whole, new QueryNames(visible, names.commonTables()));
    StringJoiner groups =
        new StringJoiner(",", " group by ", select.rollup() ? " with rollup" : "")
            .setEmptyValue("");
    for (Expr key : select.groupBy()) groups.add(key(key, late));
    StringJoiner windows = new StringJoiner(", ", " window ", "").setEmptyValue("");
    for (Query.NamedWindow window : select.windows())
      windows.add(whole.quoting.name(window.name()) + " AS " + values.window(window.window()));
    StringJoiner order = new StringJoiner(",", " order by ", "").setEmptyValue("");
    for (Query.SortKey key : select.orderBy())
      order.add(key(key.expr(), late) + (key.descending() ? " desc" : ""));
    return groups
        + (select.having() == null ? "" : " having " + late.condition(select.having()))
        + windows
        + order
        + whole.limit(select.limit());
  }

  /** An alias stays one only if the query groups. */
  private String key(Expr key, ViewExprText late) {
    int position = QueryText.position(key);
    if (position >= 0 && position < items.size()) return items.get(position).text();
    for (Item item : items) {
      if (key instanceof Expr.Column column
          && column.table() == null
          && column.name().equalsIgnoreCase(item.label()))
        return item.aliased() && (select.options().distinct() || !select.groupBy().isEmpty())
            ? whole.quoting.name(item.label())
            : item.text();
    }
    return late.text(key);
  }
}
