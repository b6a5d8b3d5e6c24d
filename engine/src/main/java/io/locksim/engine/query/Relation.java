package io.locksim.engine.query;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.plan.Source;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.ResultColumn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name in a FROM clause, and its columns. It changes only while its statement is bound. */
final class Relation {
  final @Nullable String schema;
  final String alias;
  final List<Field> fields = new ArrayList<>();

  /** Null if it is merged, when the block has the sources of its query instead. */
  final @Nullable Source source;

  /** The SELECT that it is made from, if it is made from one alone. */
  final @Nullable BoundSelect query;

  final @Nullable ViewDef view;

  /** Set for a system table that is a view in MySQL. */
  @Nullable VirtualTable catalogView;

  private Relation(
      @Nullable String schema,
      String alias,
      @Nullable Source source,
      @Nullable BoundSelect query,
      @Nullable ViewDef view) {
    this.schema = schema;
    this.alias = alias;
    this.source = source;
    this.query = query;
    this.view = view;
  }

  static Relation of(@Nullable String schema, Source source) {
    return new Relation(schema, source.alias(), source, null, null).withFieldsOf(source, null);
  }

  static Relation computed(
      Source source, QueryPlan plan, @Nullable BoundSelect query, @Nullable ViewDef view) {
    return new Relation(view == null ? null : view.schema(), source.alias(), source, query, view)
        .withFieldsOf(source, plan);
  }

  static Relation merged(
      String alias, List<String> names, BoundSelect query, @Nullable ViewDef view) {
    Relation relation = new Relation(view == null ? null : view.schema(), alias, null, query, view);
    for (int i = 0; i < names.size(); i++)
      relation.fields.add(new Field(relation, names.get(i), query.outputs().get(i), query));
    return relation;
  }

  /** Where a column of a derived table or a view is said to come from, given where it does. */
  static ResultColumn.@Nullable Base baseOf(
      @Nullable ViewDef view, String alias, String column, ResultColumn.@Nullable Base origin) {
    boolean autoIncrement = origin != null && origin.autoIncrement();
    if (view != null)
      return new ResultColumn.Base(view.schema(), view.name(), alias, column, autoIncrement);
    return origin == null
        ? null
        : new ResultColumn.Base(origin.schema(), origin.table(), alias, column, autoIncrement);
  }

  ResultColumn.@Nullable Base baseOf(String column, ResultColumn.@Nullable Base origin) {
    return baseOf(view, alias, column, origin);
  }

  /** Whether a result spells its columns as it does, and not as the query does. */
  boolean keepsSpelling() {
    return source == null || catalogView != null;
  }

  /** Whether a qualifier means this. */
  boolean isCalled(@Nullable String schemaName, String name) {
    return alias.equals(name) && (schemaName == null || schemaName.equals(schema));
  }

  @Nullable Field field(String name) {
    if (source != null) {
      int column = source.columnIndex(name);
      return column < 0 ? null : fields.get(column);
    }
    for (Field field : fields) {
      if (field.name.equalsIgnoreCase(name)) return field;
    }
    return null;
  }

  /** What {@code alias.*} stands for. */
  List<Field> visibleFields() {
    List<Field> visible = new ArrayList<>(fields.size());
    for (Field field : fields) {
      if (source == null || source.isVisible(field.column)) visible.add(field);
    }
    return visible;
  }

  private Relation withFieldsOf(Source columns, @Nullable QueryPlan plan) {
    for (int i = 0; i < columns.columns().size(); i++)
      fields.add(new Field(this, columns, i, plan));
    return this;
  }
}
