package io.locksim.engine.system;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.system.QueryNames.Field;
import java.util.ArrayList;
import java.util.List;

/** Writes a FROM clause for {@link QueryText}. For one thread. */
final class FromText {
  /** The text of a table or a join, and its columns in the order of {@code *}. */
  record Written(String text, List<Field> fields) {}

  private final QueryText whole;

  FromText(QueryText whole) {
    this.whole = whole;
  }

  Written write(From from, QueryNames outer) {
    if (from instanceof From.Named named) return table(named, outer);
    if (from instanceof From.Join join) return join(join, outer);
    if (!(from instanceof From.Derived derived)) return new Written(whole.giveUp(), List.of());
    QueryText.Written query = whole.query(derived.query(), outer, List.of());
    String alias = whole.quoting.name(derived.alias());
    return new Written(
        (derived.lateral() ? "lateral (" : "(")
            + query.text()
            + ") "
            + alias
            + whole.columnList(derived.columns()),
        fields(
            derived.alias(),
            alias,
            derived.columns().isEmpty() ? query.labels() : derived.columns()));
  }

  private Written table(From.Named named, QueryNames outer) {
    TableName table = named.table();
    String schema = table.schema() != null ? table.schema() : whole.view.defaultSchema();
    List<String> common = table.schema() == null ? outer.commonTables().get(table.name()) : null;
    String name =
        common != null ? whole.quoting.name(table.name()) : whole.table(schema, table.name());
    String alias =
        named.exposedName().equals(table.name()) ? null : whole.quoting.name(named.exposedName());
    if (!named.hints().isEmpty()) whole.giveUp();
    return new Written(
        alias == null ? name : name + " " + alias,
        fields(
            named.exposedName(),
            alias == null ? name : alias,
            common != null ? common : columnsOf(schema, table.name())));
  }

  private List<String> columnsOf(String schema, String name) {
    Table table = whole.catalog.table(schema, name);
    if (table != null)
      return table.columns().stream()
          .filter(column -> column.visibility() == ColumnDef.Visibility.VISIBLE)
          .map(ColumnDef::name)
          .toList();
    ViewDef view = whole.catalog.view(schema, name);
    if (view != null) return view.columns();
    whole.giveUp();
    return List.of();
  }

  private List<Field> fields(String table, String qualifier, List<String> columns) {
    return columns.stream()
        .map(
            column -> new Field(table, column, qualifier + "." + whole.quoting.name(column), false))
        .toList();
  }

  /** A RIGHT JOIN is turned round, and USING becomes ON. */
  private Written join(From.Join join, QueryNames outer) {
    Written left = write(join.left(), outer);
    boolean lateral = join.right() instanceof From.Derived derived && derived.lateral();
    Written right = write(join.right(), lateral ? outer.withFields(left.fields()) : outer);
    boolean turned = join.kind() == From.JoinKind.RIGHT;
    Written first = turned ? right : left;
    Written second = turned ? left : right;
    List<Field> fields = new ArrayList<>(left.fields());
    fields.addAll(right.fields());
    String on = "";
    if (join.on() != null)
      on = new ViewExprText(whole, outer.withFields(fields)).condition(join.on());
    else if (join.natural() || !join.using().isEmpty()) on = merge(join, first, second, fields);
    String operator =
        switch (join.kind()) {
          case INNER -> " join ";
          case STRAIGHT -> " straight_join ";
          case LEFT, RIGHT -> " left join ";
        };
    return new Written(
        "("
            + first.text()
            + operator
            + second.text()
            + (on.isEmpty() ? "" : " on(" + on + ")")
            + ")",
        fields);
  }

  /** Puts the shared columns first among the fields, and returns their equalities. */
  private static String merge(From.Join join, Written first, Written second, List<Field> fields) {
    List<String> equalities = new ArrayList<>();
    for (Field kept : first.fields()) {
      Field twin = QueryNames.find(second.fields(), new Expr.Column(null, null, kept.name()));
      if (kept.merged()
          || twin == null
          || !(join.natural() || join.using().stream().anyMatch(kept.name()::equalsIgnoreCase)))
        continue;
      fields.remove(kept);
      fields.add(equalities.size(), kept);
      fields.set(fields.indexOf(twin), new Field(twin.table(), twin.name(), twin.text(), true));
      equalities.add("(" + kept.text() + " = " + twin.text() + ")");
    }
    String all = String.join(" and ", equalities);
    return equalities.size() > 1 ? "(" + all + ")" : all;
  }
}
