package io.locksim.engine.plan;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.KeyValue;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads conditions for what they say about one table's columns. For one thread. */
final class KeyFilters {
  /** A longer NOT IN rules out too little to be worth its ranges. */
  private static final int LONGEST_NOT_IN = 100;

  private final TableSource source;
  private final boolean joinsSubqueries;
  private final Predicate<Footprint> isKnown;

  /** {@code isKnown} tells whether an expression can be evaluated before this table is read. */
  KeyFilters(TableSource source, Predicate<Footprint> isKnown, boolean joinsSubqueries) {
    this.joinsSubqueries = joinsSubqueries;
    this.source = source;
    this.isKnown = isKnown;
  }

  /** One operand for each condition that says anything. */
  KeyFilter.All of(List<Condition> conditions) {
    List<KeyFilter> filters = new ArrayList<>();
    for (Condition condition : conditions) {
      if (source.isReadBy(condition.footprint()))
        addFlat(filters, of(condition.expr(), condition.binder()));
    }
    spreadOverEqualColumns(filters, conditions);
    return new KeyFilter.All(filters);
  }

  /** From {@code a = b AND b = 1} follows {@code a = 1}, if both columns have one type. */
  private void spreadOverEqualColumns(List<KeyFilter> filters, List<Condition> conditions) {
    for (int i = 0; conditions.size() > 1 && i < filters.size(); i++) {
      if (!(filters.get(i) instanceof KeyFilter.Compare known)
          || known.operator() == Operator.NULL_SAFE_EQUAL) continue;
      for (Condition condition : conditions) {
        int other = columnEqualTo(known.column(), condition);
        if (other < 0) continue;
        KeyFilter derived =
            new KeyFilter.Compare(other, known.operator(), known.value(), known.constant());
        if (!filters.contains(derived)) filters.add(derived);
      }
    }
  }

  /**
   * The other column if the condition equates this with one of the same table and type; else -1.
   */
  private int columnEqualTo(int column, Condition condition) {
    if (!(condition.expr() instanceof Expr.Binary equality
        && equality.operator() == Operator.EQUAL
        && equality.right() instanceof Expr.Column)) return -1;
    ColumnValue left = columnOf(equality.left(), condition.binder());
    ColumnValue right = columnOf(equality.right(), condition.binder());
    if (left == null || right == null || !left.type().equals(right.type())) return -1;
    return left.column() == column ? right.column() : right.column() == column ? left.column() : -1;
  }

  private static void addFlat(List<KeyFilter> filters, KeyFilter filter) {
    if (filter instanceof KeyFilter.All all) {
      for (KeyFilter operand : all.operands()) addFlat(filters, operand);
    } else {
      filters.add(filter);
    }
  }

  private KeyFilter of(Expr expr, ExpressionBinder binder) {
    if (expr instanceof Expr.Binary binary && binary.operator().isComparison())
      return compare(binary.left(), binary.operator(), binary.right(), binder);
    if (expr instanceof Expr.And and)
      return new KeyFilter.All(each(and.operands(), operand -> of(operand, binder)));
    if (expr instanceof Expr.Or or) return anyOf(or.operands(), binder);
    if (expr instanceof Expr.Between between
        && comparesAsIndexed(between.operand(), List.of(between.low(), between.high()), binder)) {
      return new KeyFilter.All(
          List.of(
              compare(between.operand(), Operator.GREATER_OR_EQUAL, between.low(), binder),
              compare(between.operand(), Operator.LESS_OR_EQUAL, between.high(), binder)));
    }
    if (expr instanceof Expr.InList in)
      return new KeyFilter.Any(
          each(in.values(), value -> compare(in.operand(), Operator.EQUAL, value, binder)));
    if (expr instanceof Expr.IsNull test) return nullTest(test, true, binder);
    if (expr instanceof Expr.Not not) return negated(not.operand(), binder);
    if (expr instanceof Expr.Like like && like.escape() == null) return prefix(like, binder);
    if (expr instanceof Expr.Quantified in
        && in.operator() == Operator.EQUAL
        && !in.all()
        && joinsSubqueries) return inQuery(in, binder);
    return KeyFilter.TRUE;
  }

  /** An operand that is false whatever the row, as in {@code ? IS NULL OR id = ?}, is left out. */
  private KeyFilter anyOf(List<Expr> operands, ExpressionBinder binder) {
    List<KeyFilter> filters = new ArrayList<>();
    List<Expr> constants = new ArrayList<>();
    for (Expr operand : operands) {
      Footprint footprint = binder.bound(operand).footprint();
      if (footprint.isConstant() && !footprint.hasSubquery()) {
        constants.add(operand);
      } else {
        filters.add(of(operand, binder));
      }
    }
    KeyFilter any = new KeyFilter.Any(filters);
    if (constants.isEmpty()) return any;
    boolean helps =
        source.table().indexes().stream()
            .anyMatch(index -> !Restriction.on(index.key().part(0).column(), any).isNone());
    return helps && constants.stream().noneMatch(constant -> isTrueNow(constant, binder))
        ? any
        : KeyFilter.TRUE;
  }

  private static boolean isTrueNow(Expr constant, ExpressionBinder binder) {
    // Whether a parameter is NULL shows in its type, and each type has its own plan.
    if (!(constant instanceof Expr.IsNull test && test.operand() instanceof Expr.Parameter))
      binder.binding().useOnce();
    return Casts.toCondition(binder.bind(constant)).isTrue(binder.binding().newFrame());
  }

  private KeyFilter negated(Expr expr, ExpressionBinder binder) {
    if (expr instanceof Expr.IsNull test) return nullTest(test, false, binder);
    if (expr instanceof Expr.Not not) return of(not.operand(), binder);
    if (expr instanceof Expr.And and)
      return new KeyFilter.Any(each(and.operands(), operand -> negated(operand, binder)));
    if (expr instanceof Expr.Or or)
      return new KeyFilter.All(each(or.operands(), operand -> negated(operand, binder)));
    if (expr instanceof Expr.Between between
        && comparesAsIndexed(between.operand(), List.of(between.low(), between.high()), binder)) {
      return new KeyFilter.Any(
          List.of(
              compare(between.operand(), Operator.LESS, between.low(), binder),
              compare(between.operand(), Operator.GREATER, between.high(), binder)));
    }
    if (expr instanceof Expr.InList in
        && in.values().size() <= LONGEST_NOT_IN
        && comparesAsIndexed(in.operand(), in.values(), binder))
      return new KeyFilter.All(
          each(in.values(), value -> compare(in.operand(), Operator.NOT_EQUAL, value, binder)));
    if (!(expr instanceof Expr.Binary binary)) return KeyFilter.TRUE;
    Operator opposite = binary.operator().opposite();
    return opposite == binary.operator()
        ? KeyFilter.TRUE
        : compare(binary.left(), opposite, binary.right(), binder);
  }

  private KeyFilter compare(Expr left, Operator operator, Expr right, ExpressionBinder binder) {
    if (left instanceof Expr.Row a && right instanceof Expr.Row b && operator == Operator.EQUAL) {
      List<KeyFilter> pairs = new ArrayList<>();
      for (int i = 0; i < a.values().size(); i++)
        pairs.add(compare(a.values().get(i), operator, b.values().get(i), binder));
      return new KeyFilter.All(pairs);
    }
    if (left instanceof Expr.Row || right instanceof Expr.Row) return KeyFilter.TRUE;
    ColumnValue column = columnOf(left, binder);
    if (column == null)
      return columnOf(right, binder) == null
          ? KeyFilter.TRUE
          : compare(right, operator.mirrored(), left, binder);
    Bound other = binder.bound(right);
    KeyValue value =
        isKnown.test(other.footprint()) ? KeyValue.of(column, operator, other.evaluator()) : null;
    return value == null
        ? KeyFilter.TRUE
        : new KeyFilter.Compare(column.column(), operator, value, other.footprint().isConstant());
  }

  /**
   * BETWEEN and IN compare all their operands in one type, so one that spoils the order spoils it
   * for all.
   */
  private boolean comparesAsIndexed(Expr operand, List<Expr> values, ExpressionBinder binder) {
    ColumnValue column = columnOf(operand, binder);
    for (Expr value : column == null ? List.<Expr>of() : values) {
      if (KeyValue.of(requireNonNull(column), Operator.LESS, binder.bind(value)) == null)
        return false;
    }
    return true;
  }

  private KeyFilter nullTest(Expr.IsNull test, boolean isNull, ExpressionBinder binder) {
    ColumnValue column = columnOf(test.operand(), binder);
    return column == null ? KeyFilter.TRUE : new KeyFilter.Null(column.column(), isNull);
  }

  /**
   * Whether a pattern starts with a wildcard decides the index, so this plan is for one pattern.
   */
  private KeyFilter prefix(Expr.Like like, ExpressionBinder binder) {
    ColumnValue column = columnOf(like.operand(), binder);
    if (column == null || column.type().carrier() != Carrier.TEXT || !isIndexed(column))
      return KeyFilter.TRUE;
    Bound pattern = binder.bound(like.pattern());
    boolean plain =
        pattern.footprint().isConstant()
            && !pattern.footprint().hasSubquery()
            && pattern.evaluator().type().carrier() == Carrier.TEXT;
    if (!plain || KeyValue.of(column, Operator.EQUAL, pattern.evaluator()) == null)
      return KeyFilter.TRUE;
    if (!(pattern.evaluator() instanceof Constant)) binder.binding().useOnce();
    String text =
        pattern.evaluator().eval(binder.binding().newFrame()) instanceof String given ? given : "";
    boolean escapes = !binder.binding().session().sqlModes().has(SqlMode.NO_BACKSLASH_ESCAPES);
    StringBuilder prefix = new StringBuilder();
    for (int i = 0; i < text.length() && text.charAt(i) != '%' && text.charAt(i) != '_'; i++) {
      prefix.append(
          text.charAt(escapes && text.charAt(i) == '\\' && i + 1 < text.length() ? ++i : i));
    }
    return prefix.isEmpty()
        ? KeyFilter.TRUE
        : new KeyFilter.Prefix(column.column(), prefix.toString());
  }

  private KeyFilter inQuery(Expr.Quantified in, ExpressionBinder binder) {
    ColumnValue column = columnOf(in.operand(), binder);
    if (column == null || !(binder.bind(in) instanceof ValueList list)) return KeyFilter.TRUE;
    int slot = binder.binding().newStateSlot();
    KeyValue element =
        KeyValue.of(
            column,
            Operator.EQUAL,
            Evaluator.of(list.elementType(), false, frame -> frame.state[slot]));
    return element == null
        ? KeyFilter.TRUE
        : new KeyFilter.InQuery(column.column(), list, slot, element);
  }

  private boolean isIndexed(ColumnValue column) {
    for (Index index : source.table().indexes()) {
      for (KeyPart part : index.definition().parts()) {
        if (part.column() == column.column()) return true;
      }
    }
    return false;
  }

  private @Nullable ColumnValue columnOf(Expr expr, ExpressionBinder binder) {
    return expr instanceof Expr.Column
            && binder.bind(expr) instanceof ColumnValue column
            && column.slot() == source.slot()
        ? column
        : null;
  }

  private static List<KeyFilter> each(List<Expr> exprs, Function<Expr, KeyFilter> read) {
    List<KeyFilter> filters = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) filters.add(read.apply(expr));
    return filters;
  }
}
