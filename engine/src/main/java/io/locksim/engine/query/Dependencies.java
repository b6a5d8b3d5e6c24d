package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Expressions;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.Source;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The functional dependencies among the columns of a query and of its derived tables: those of
 * unique keys, of equalities, of computed columns and of grouping. Columns go by their ids. For one
 * thread, and one use.
 */
final class Dependencies {
  private static final Set<String> CLOCKS =
      Set.of(
          "NOW",
          "CURRENT_TIMESTAMP",
          "LOCALTIME",
          "LOCALTIMESTAMP",
          "CURDATE",
          "CURRENT_DATE",
          "CURTIME",
          "CURRENT_TIME",
          "UTC_DATE",
          "UTC_TIME",
          "UTC_TIMESTAMP");

  /** Rows that agree in the first columns agree in the second. */
  private record Rule(BitSet given, BitSet determined) {}

  private final List<Rule> rules = new ArrayList<>();
  private final List<Relation> computedTables = new ArrayList<>();

  /**
   * The columns that a condition keeps from being NULL, so that a unique key on them tells rows
   * apart.
   */
  private final BitSet neverNull = new BitSet();

  /** The ids of the computed columns of merged queries. */
  private final IdentityHashMap<Evaluator, Integer> computedColumns = new IdentityHashMap<>();

  private Dependencies() {}

  /** The columns that have one value throughout each group. */
  static BitSet determinedByGroup(BoundSelect select) {
    BitSet known = new BitSet();
    known.set(0, select.block.firstColumnId());
    if (select.syntax.rollup()) return known;
    for (Output key : select.scope.groupKeys) {
      if (key.field != null) known.set(key.field.id);
    }
    close(known, select);
    return known;
  }

  /** Adds all that follows from some columns of a query. */
  private static void close(BitSet known, BoundSelect select) {
    Dependencies dependencies = new Dependencies();
    dependencies.addBlock(select);
    for (int before = -1; before < known.cardinality(); ) {
      before = known.cardinality();
      for (Rule rule : dependencies.rules) {
        if (rule.given().stream().allMatch(known::get)) known.or(rule.determined());
      }
      for (Relation relation : dependencies.computedTables)
        followInto(relation, requireNonNull(relation.query), known);
    }
  }

  private void addBlock(BoundSelect select) {
    noteComputedColumns(select.block);
    addEqualities(select.where, null);
    addJoin(select.tree);
    addRelations(select.block);
  }

  private void noteComputedColumns(Block block) {
    for (Relation relation : block.names().relations()) {
      if (relation.source != null) continue;
      noteComputedColumns(requireNonNull(relation.query).block);
      for (Field field : relation.fields) {
        if (field.expression() != null) computedColumns.put(field.expression(), field.id);
      }
    }
  }

  private void addRelations(Block block) {
    for (Relation relation : block.names().relations()) {
      BoundSelect query = relation.query;
      if (relation.source instanceof TableSource table) addTable(table);
      else if (query != null && relation.source != null) {
        if (!query.syntax.rollup()) computedTables.add(relation);
      } else if (query != null) {
        addRelations(query.block);
        for (Field field : relation.fields) {
          Footprint inputs = field.inputs();
          if (inputs != null) rules.add(new Rule(inputs.columns(), only(field.id)));
        }
      }
    }
  }

  private void addTable(TableSource source) {
    List<ColumnDef> columns = source.table().columns();
    BitSet all = new BitSet();
    all.set(source.columnId(0), source.columnId(columns.size()));
    for (IndexDef index : source.table().definition().indexes()) {
      BitSet key = new BitSet();
      boolean identifies = index.isUnique();
      for (KeyPart part : index.parts()) {
        key.set(source.columnId(part.column()));
        identifies &=
            !columns.get(part.column()).nullable() || neverNull.get(source.columnId(part.column()));
      }
      if (identifies) rules.add(new Rule(key, all));
    }
    for (int i = 0; i < columns.size(); i++) {
      if (!(columns.get(i).defaultValue() instanceof ColumnDefault.Generated generated)) continue;
      BitSet inputs = new BitSet();
      addColumnsOf(generated.expression().expr(), source, inputs);
      rules.add(new Rule(inputs, only(source.columnId(i))));
    }
  }

  private static void addColumnsOf(Expr expr, Source source, BitSet ids) {
    if (expr instanceof Expr.Column name) ids.set(source.columnId(source.columnIndex(name.name())));
    for (Expr operand : Expressions.operands(expr)) addColumnsOf(operand, source, ids);
  }

  /** What is known of a computed table's columns is carried into its query, and the result back. */
  private static void followInto(Relation relation, BoundSelect query, BitSet known) {
    BitSet inner = new BitSet();
    List<Output> given = new ArrayList<>();
    for (int i = 0; i < relation.fields.size(); i++) {
      if (known.get(relation.fields.get(i).id)) given.add(query.outputs().get(i));
    }
    if (given.isEmpty()) return;
    for (Output output : given) {
      if (output.field != null) inner.set(output.field.id);
    }
    close(inner, query);
    boolean groupIsKnown = !query.scope.groupKeys.isEmpty();
    for (Output key : query.scope.groupKeys)
      groupIsKnown &= key.field != null ? inner.get(key.field.id) : given.contains(key);
    for (int i = 0; i < relation.fields.size(); i++) {
      Output output = query.outputs().get(i);
      if (groupIsKnown
          || (!output.hasAggregate
              && (output.field != null || !output.bound().footprint().isVolatile())
              && output.looseFields.stream().allMatch(field -> inner.get(field.id))))
        known.set(relation.fields.get(i).id);
    }
  }

  private void addJoin(JoinTree tree) {
    if (tree instanceof JoinTree.Inner inner) {
      addJoin(inner.left());
      addJoin(inner.right());
      addEqualities(inner.on(), null);
    } else if (tree instanceof JoinTree.Outer outer) {
      addJoin(outer.kept());
      addJoin(outer.optional());
      addEqualities(outer.on(), columnsOf(outer.optional()));
    }
  }

  /**
   * In an outer join, only a column of the optional side follows from an equality, and only once
   * all that the ON reads of the other side is known, since that decides whether it is NULL.
   */
  private void addEqualities(List<Condition> conditions, @Nullable BitSet optional) {
    BitSet deciding = new BitSet();
    if (optional != null) {
      for (Condition condition : conditions) deciding.or(condition.footprint().columns());
      deciding.andNot(optional);
    }
    for (Condition condition : conditions) {
      for (Expr.Column column : condition.nullRejectedColumns()) {
        BitSet ids = condition.binder().bound(column).footprint().columns();
        if (condition.binder().bind(column) instanceof ColumnValue
            && (optional == null || optional.intersects(ids))) neverNull.or(ids);
      }
      if (condition.expr() instanceof Expr.InList in && in.values().size() == 1)
        addEquality(in.operand(), in.values().get(0), condition.binder(), optional, deciding);
      if (!(condition.expr() instanceof Expr.Binary equality)
          || equality.operator() != Operator.EQUAL
          || condition.footprint().isVolatile()) continue;
      List<Expr> left =
          equality.left() instanceof Expr.Row row ? row.values() : List.of(equality.left());
      List<Expr> right =
          equality.right() instanceof Expr.Row row ? row.values() : List.of(equality.right());
      for (int i = 0; i < left.size() && left.size() == right.size(); i++) {
        addEquality(left.get(i), right.get(i), condition.binder(), optional, deciding);
        addEquality(right.get(i), left.get(i), condition.binder(), optional, deciding);
      }
    }
  }

  private void addEquality(
      Expr column,
      Expr value,
      ExpressionBinder binder,
      @Nullable BitSet optional,
      BitSet deciding) {
    if (!(column instanceof Expr.Column)
        || value instanceof Expr.Row
        || Expressions.contains(value, Dependencies::variesBetweenRuns)
        || !(binder.bind(column) instanceof ColumnValue
            || computedColumns.containsKey(binder.bind(column)))) return;
    BitSet given = idsOf(binder.bound(value));
    if ((!given.isEmpty() && !(value instanceof Expr.Column))
        || (optional != null && !optional.intersects(binder.bound(column).footprint().columns())))
      return;
    given.or(deciding);
    rules.add(new Rule(given, idsOf(binder.bound(column))));
  }

  /** MySQL decides on the dependencies before it has such a value. */
  private static boolean variesBetweenRuns(Expr expr) {
    return expr instanceof Expr.UserVariable
        || (expr instanceof Expr.Call call && CLOCKS.contains(call.name()));
  }

  private BitSet idsOf(Bound value) {
    Integer computed = computedColumns.get(value.evaluator());
    return computed == null ? value.footprint().columns() : only(computed);
  }

  private static BitSet columnsOf(JoinTree tree) {
    BitSet ids = new BitSet();
    if (tree instanceof JoinTree.Leaf leaf)
      ids.set(leaf.source().columnId(0), leaf.source().columnId(leaf.source().columns().size()));
    else if (tree instanceof JoinTree.Inner inner) {
      ids.or(columnsOf(inner.left()));
      ids.or(columnsOf(inner.right()));
    } else if (tree instanceof JoinTree.Outer outer) {
      ids.or(columnsOf(outer.kept()));
      ids.or(columnsOf(outer.optional()));
    }
    return ids;
  }

  private static BitSet only(int id) {
    BitSet ids = new BitSet();
    ids.set(id);
    return ids;
  }
}
