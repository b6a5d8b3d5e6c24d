package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.Expressions;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a select list, or a key of GROUP BY or ORDER BY. It changes only while its statement
 * is bound.
 */
final class Output {
  final String label;

  /** Null for a column that {@code *} stands for. */
  final @Nullable Expr expr;

  /** Set if it is nothing but a column of the block. */
  final @Nullable Field field;

  /** The block's columns that it reads outside any aggregate. */
  List<Field> looseFields = List.of();

  boolean hasAggregate;
  boolean hasWindow;

  private final Block block;
  private @Nullable Bound bound;

  Output(Block block, String label, @Nullable Expr expr, @Nullable Field field) {
    this.block = block;
    this.label = label;
    this.expr = expr;
    this.field = field;
    if (field != null) looseFields = List.of(field);
  }

  /**
   * A plain column is not read until this is asked for, so that one that is never needed does not
   * stop an index from covering.
   */
  Bound bound() {
    if (bound == null) bound = block.read(requireNonNull(field));
    return bound;
  }

  void setBound(Bound value) {
    bound = value;
  }

  Evaluator value() {
    return bound().evaluator();
  }

  /**
   * Whether it is that column, or is written as that expression is. No two subqueries are the same.
   */
  @SuppressWarnings("ReferenceEquality")
  boolean isSameAs(@Nullable Expr otherExpr, @Nullable Field otherField) {
    if (field != null || otherField != null)
      return field != null && otherField != null && field.id == otherField.id;
    return expr != null
        && otherExpr != null
        && Expressions.same(expr, otherExpr, this::isSameLeaf)
        && (expr == otherExpr || !Expressions.contains(expr, Output::isSubquery));
  }

  private static boolean isSubquery(Expr part) {
    return part instanceof Expr.Subquery
        || part instanceof Expr.Exists
        || part instanceof Expr.Quantified;
  }

  boolean isSameAs(Output other) {
    return other == this || isSameAs(other.expr, other.field);
  }

  private boolean isSameLeaf(Expr left, Expr right) {
    if (left instanceof Expr.Column a && right instanceof Expr.Column b) {
      Field one = block.names().findOnly(a);
      Field other = block.names().findOnly(b);
      return (one != null && other != null)
          ? one.id == other.id
          : a.toString().equalsIgnoreCase(b.toString());
    }
    // The client writes parameters into the text, so two with one value are the same.
    block.binding().useOnce();
    @Nullable Object[] values = block.binding().request().values();
    return Objects.deepEquals(
        values[((Expr.Parameter) left).index()], values[((Expr.Parameter) right).index()]);
  }
}
