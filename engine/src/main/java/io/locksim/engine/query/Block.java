package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.bind.Scope;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.Source;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.query.window.WindowFunctions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The scope of one SELECT, or of a write: its sources, and what names mean in it. For one thread.
 */
public final class Block implements Scope {
  /** A column of a source. */
  public record Found(Source source, int column) {}

  private final Binding binding;
  private final int id;
  private final ExpressionBinder binder;
  private final Namespace names = new Namespace();
  private final List<Source> sources = new ArrayList<>(2);

  /** The tables that its subqueries read, each with the table or view that one of them names. */
  private final Map<Table, Relation> tablesOfSubqueries = new HashMap<>();

  private Context context;
  private String clause = "field list";

  /**
   * The columns of enclosing blocks have lower ids. This one stands for what grouping and windows
   * compute.
   */
  private final int firstColumnId;

  /** Null for a write. */
  private @Nullable SelectScope select;

  private @Nullable InsertedQuery insertedQuery;
  private @Nullable IdentityHashMap<Expr, Bound> standIns;

  /** The WHERE clause being bound, where it does not matter if a condition is NULL or false. */
  private @Nullable Expr filter;

  /** The lock is for tables that have no locking clause, here and in subqueries. */
  public Block(Binding binding, @Nullable Block outer, ReadLock readLock) {
    this(Context.of(binding, outer, readLock));
  }

  Block(Context context) {
    this.context = context;
    binding = context.binding();
    id = binding.newBlockId();
    firstColumnId = binding.newColumnIds(1);
    binder = new ExpressionBinder(binding, this);
  }

  public Binding binding() {
    return binding;
  }

  public ExpressionBinder binder() {
    return binder;
  }

  public ReadLock readLock() {
    return context.lock();
  }

  /** As EXPLAIN numbers it. */
  public int id() {
    return id;
  }

  /** What its join reads. In place of a merged view are the sources of that. */
  public List<Source> sources() {
    return sources;
  }

  /** Makes a WITH clause's tables known to this block and to those inside it. */
  public void define(Query.CommonTables with) {
    if (!with.tables().isEmpty()) context = CommonTable.define(with, context);
  }

  /** Adds the sources of a FROM clause and binds its ON conditions. */
  public JoinTree addFrom(@Nullable From from) {
    return from == null ? new JoinTree.Dual() : new FromBinder(this).bind(from, false).tree();
  }

  public void addSource(Source source) {
    List<Relation> others = names.relations();
    add(Relation.of(others.isEmpty() ? null : others.get(0).schema, source));
  }

  /** Names the clause being bound, as error messages do: "where clause", say. */
  public void enter(String clauseName) {
    clause = clauseName;
  }

  public List<Condition> where(@Nullable Expr condition) {
    enter("where clause");
    filter =
        condition == null ? null : SemiJoins.rewrite(ZeroDates.rewrite(condition, names), context);
    return Condition.of(filter, binder);
  }

  /** What a subquery of this block reads the table as, other than through a derived table. */
  @Nullable Relation readerInSubquery(Table table) {
    return tablesOfSubqueries.get(table);
  }

  /** A column that is to be written. Looks in this block alone. */
  public @Nullable Found find(Expr.Column name) {
    return found(names.find(name, clause));
  }

  /** The same, but with a row alias beside the table, the table's column is meant. */
  public @Nullable Found findFirst(Expr.Column name) {
    return found(names.findFirst(name));
  }

  private static @Nullable Found found(@Nullable Field field) {
    if (field == null) return null;
    if (field.source == null) throw QueryErrors.COLUMN_NOT_UPDATABLE.error(field.name);
    return new Found(field.source, field.column);
  }

  @Override
  public Evaluator resolve(Expr expr, ExpressionBinder caller) {
    if (expr instanceof Expr.Column name) return column(name);
    if (expr instanceof Expr.Aggregate call) {
      if (select == null) throw QueryErrors.INVALID_GROUP_FUNCTION.error();
      return select.aggregate(call);
    }
    if (expr instanceof Expr.Over over) {
      if (select == null)
        throw QueryErrors.WINDOW_FUNCTION_MISPLACED.error(WindowFunctions.nameOf(over));
      return select.window(over, caller);
    }
    if (expr instanceof Expr.Default || expr instanceof Expr.InsertedValue)
      return ColumnDefaults.resolve(expr, this, caller);
    return Subqueries.bind(expr, this, caller);
  }

  @Override
  public @Nullable Evaluator substitute(Expr expr) {
    if (expr instanceof Expr.Call call && call.name().equals("GROUPING")) {
      if (select == null) throw QueryErrors.INVALID_GROUP_FUNCTION.error();
      return select.grouping(call);
    }
    if (expr instanceof Expr.Call call
        && select != null
        && call.name().equals("ANY_VALUE")
        && call.arguments().size() == 1) select.exempt(call.arguments().get(0));
    if (expr instanceof Expr.Binary binary
        && binary.operator().isComparison()
        && Subqueries.comparesRows(binary))
      return Subqueries.bind(expr, this, select == null ? binder : select.binder());
    return select == null ? null : select.rolledUp(expr);
  }

  Context context() {
    return context;
  }

  Namespace names() {
    return names;
  }

  String clause() {
    return clause;
  }

  int firstColumnId() {
    return firstColumnId;
  }

  @Nullable SelectScope select() {
    return select;
  }

  void setSelect(SelectScope scope) {
    select = scope;
  }

  void setInsertedQuery(InsertedQuery query) {
    insertedQuery = query;
  }

  void add(Relation relation) {
    names.add(relation);
    if (relation.source != null) {
      sources.add(relation.source);
      return;
    }
    Block merged = requireNonNull(relation.query).block;
    sources.addAll(merged.sources);
  }

  /** Whether an expression reads a column of this block, or something computed by it. */
  boolean isReadBy(Footprint footprint) {
    for (Source source : sources) {
      if (source.isReadBy(footprint)) return true;
    }
    return footprint.nextColumn(firstColumnId) == firstColumnId;
  }

  /** Whether the WHERE clause asks of the expression only if it is true. */
  boolean isFilter(Expr expr) {
    return isConjunct(expr, filter);
  }

  /**
   * A column, for expressions that the planner makes up, which stands for something already bound.
   */
  Expr standIn(Bound bound) {
    if (standIns == null) standIns = new IdentityHashMap<>();
    Expr name = new Expr.Column(null, null, "");
    standIns.put(name, bound);
    return name;
  }

  Bound read(Field field) {
    Footprint enclosing = binding.beginFootprint();
    Evaluator value = field.read(binding);
    return new Bound(value, binding.endFootprint(enclosing));
  }

  /** Notes the tables of a subquery. */
  void adopt(Block inner) {
    tablesOfSubqueries.putAll(inner.tablesOfSubqueries);
    for (Relation relation : inner.names.relations()) noteRead(relation, relation);
  }

  private void noteRead(Relation relation, Relation named) {
    if (relation.source instanceof TableSource table) tablesOfSubqueries.put(table.table(), named);
    if (relation.source != null) return;
    Block merged = requireNonNull(relation.query).block;
    for (Table table : merged.tablesOfSubqueries.keySet()) tablesOfSubqueries.put(table, named);
    for (Relation inner : merged.names.relations()) noteRead(inner, named);
  }

  private static boolean isConjunct(Expr expr, @Nullable Expr clause) {
    if (clause instanceof Expr.Not not
        && not.operand() instanceof Expr.IsTruth test
        && test.truth()) return expr == test.operand();
    if (!(clause instanceof Expr.And and)) return expr == clause;
    for (Expr operand : and.operands()) {
      if (isConjunct(expr, operand)) return true;
    }
    return false;
  }

  private Evaluator column(Expr.Column name) {
    Bound known = standIns == null ? null : standIns.get(name);
    if (known != null) {
      binding.dependOn(known.footprint());
      return known.evaluator();
    }
    boolean aggregated = false;
    boolean hasTables = false;
    for (Block block = this; block != null; block = block.context.outer()) {
      SelectScope scope = block.select;
      hasTables |= !block.names.relations().isEmpty();
      if (scope == null) {
        Field field = block.names.find(name, clause);
        Evaluator selected =
            block.insertedQuery == null ? null : block.insertedQuery.lookUp(name, clause);
        if (field != null && selected != null)
          throw QueryErrors.AMBIGUOUS_COLUMN.error(name, clause);
        if (field != null) return field.read(binding);
        if (selected != null) return selected;
      } else {
        aggregated |= scope.isInAggregate();
        Evaluator found = scope.lookUp(name, clause, block != this, aggregated);
        if (found != null) return found;
      }
    }
    throw hasTables || name.table() == null
        ? QueryErrors.UNKNOWN_COLUMN.error(name, clause)
        : QueryErrors.UNKNOWN_TABLE_IN.error(name.table(), clause);
  }
}
