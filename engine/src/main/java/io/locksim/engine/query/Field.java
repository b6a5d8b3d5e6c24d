package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.plan.Source;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A column that a FROM clause offers. It changes only while its statement is bound. */
final class Field {
  final Relation relation;
  final String name;

  /** What footprints call it. A merged column has the id of the column that it stands for. */
  final int id;

  /** Null for a computed column of a merged query. */
  final @Nullable Source source;

  final int column;
  private final @Nullable Bound computed;
  private final @Nullable QueryPlan plan;
  private final ResultColumn.@Nullable Base base;
  private final boolean stored;
  private final @Nullable Footprint inputs;

  /** Whether USING has merged it with another, so that only its qualified name finds it. */
  boolean shadowed;

  /** A column of a source, which has a plan if it is a query. */
  Field(Relation relation, Source source, int column, @Nullable QueryPlan plan) {
    this.plan = plan;
    this.relation = relation;
    this.source = source;
    this.column = column;
    name = source.columns().get(column).label();
    base = source.columns().get(column).base();
    id = source.columnId(column);
    computed = null;
    inputs = null;
    BoundSelect query = relation.query;
    stored =
        query == null || !query.isMergedByMySql() || isStored(query.outputs().get(column).field);
  }

  /** A column of a merged query. */
  Field(Relation relation, String name, Output output, BoundSelect query) {
    this.relation = relation;
    this.name = name;
    Field plain = output.field;
    source = plain == null ? null : plain.source;
    column = plain == null ? -1 : plain.column;
    plan = plain == null ? null : plain.plan;
    inputs = plain == null ? output.bound().footprint() : plain.inputs;
    if (plain != null) computed = plain.computed;
    else {
      Bound value = seenFromOutside(output, query);
      computed = query.optional ? OptionalValue.of(value, query.block.sources()) : value;
    }
    stored = isStored(plain) || (plain == null && !query.isMergedByMySql());
    id = plain == null ? query.block.binding().newColumnIds(1) : plain.id;
    base = relation.baseOf(name, plain == null ? null : plain.base);
  }

  /** The expression being bound now depends on it. */
  Evaluator read(Binding binding) {
    if (computed == null) {
      Evaluator value = requireNonNull(source).read(column, binding);
      return plan == null ? value : plan.labelled(value, column);
    }
    binding.dependOn(computed.footprint());
    return computed.evaluator();
  }

  /** Whether MySQL reads it from a table, if only a temporary one, and does not compute it. */
  boolean isStored() {
    return stored;
  }

  /** What it is computed from; null for a plain column. */
  @Nullable Footprint inputs() {
    return inputs;
  }

  /** What {@link #read} gives; null for a plain column. */
  @Nullable Evaluator expression() {
    return computed == null ? null : computed.evaluator();
  }

  ResultColumn.@Nullable Base base() {
    return base;
  }

  /** As errors name it. */
  String fullName() {
    return (relation.schema == null ? "" : relation.schema + ".") + relation.alias + "." + name;
  }

  private static boolean isStored(@Nullable Field field) {
    return field != null && field.stored;
  }

  private static Bound seenFromOutside(Output output, BoundSelect query) {
    Evaluator value = output.value();
    if (value.unrounded() != value && !query.isMergedByMySql())
      return new Bound(
          Evaluator.of(value.type(), value.nullable(), value::eval), output.bound().footprint());
    if (!value.type().kind().isInteger()) return output.bound();
    SqlType type =
        query.isMergedByMySql() ? ResultTypes.passedOn(value) : ResultTypes.stored(output, query);
    return type.equals(value.type())
        ? output.bound()
        : new Bound(Casts.map(value, type, UnaryOperator.identity()), output.bound().footprint());
  }
}
