package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.bind.Scope;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.Source;
import io.locksim.engine.plan.TableSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The scope of one SELECT, or of a write: its sources, and what names mean in it. For one thread.
 */
public final class Block implements Scope {
  /** A column of a source. */
  public record Found(Source source, int column) {}

  private final Binding binding;
  private final @Nullable Block outer;
  private final ReadLock readLock;
  private final int id;
  private final ExpressionBinder binder;
  private final List<Source> sources = new ArrayList<>();
  private final Set<Table> tablesOfSubqueries = new HashSet<>();
  private String clause = "field list";
  private @Nullable Aggregation aggregation;

  /** The lock is for tables that have no locking clause, here and in subqueries. */
  public Block(Binding binding, @Nullable Block outer, ReadLock readLock) {
    this.binding = binding;
    this.outer = outer;
    this.readLock = readLock;
    id = binding.newBlockId();
    binder = new ExpressionBinder(binding, this);
  }

  public Binding binding() {
    return binding;
  }

  public ExpressionBinder binder() {
    return binder;
  }

  public ReadLock readLock() {
    return readLock;
  }

  /** As EXPLAIN numbers it. */
  public int id() {
    return id;
  }

  public List<Source> sources() {
    return sources;
  }

  /** Makes a WITH clause's tables known to this block and to those inside it. */
  public void define(Query.CommonTables with) {
    if (!with.tables().isEmpty()) throw SqlError.unsupported("WITH");
  }

  /** Adds the sources of a FROM clause and binds its ON conditions. */
  public JoinTree addFrom(@Nullable From from) {
    return new FromBinder(this).bind(from);
  }

  public void addSource(Source source) {
    for (Source other : sources) {
      if (other.alias().equals(source.alias()))
        throw QueryErrors.DUPLICATE_ALIAS.error(source.alias());
    }
    sources.add(source);
  }

  /** Names the clause being bound, as error messages do: "where clause", say. */
  public void enter(String clauseName) {
    clause = clauseName;
  }

  public List<Condition> where(@Nullable Expr condition) {
    enter("where clause");
    return Condition.of(condition, binder);
  }

  /** Whether a subquery of this block reads the table, other than through a derived table. */
  public boolean readsInSubquery(Table table) {
    return tablesOfSubqueries.contains(table);
  }

  /** Looks in this block alone. */
  public @Nullable Found find(Expr.Column name) {
    Found found = null;
    for (Source source : sources) {
      int column =
          name.table() == null || name.table().equals(source.alias())
              ? source.columnIndex(name.name())
              : -1;
      if (column < 0) continue;
      if (found != null) throw QueryErrors.AMBIGUOUS_COLUMN.error(name, clause);
      found = new Found(source, column);
    }
    return found;
  }

  /** Null where aggregates are not allowed. */
  void setAggregation(@Nullable Aggregation current) {
    aggregation = current;
  }

  @Override
  public Evaluator resolve(Expr expr, ExpressionBinder unused) {
    if (expr instanceof Expr.Column name) {
      for (Block block = this; block != null; block = block.outer) {
        Found found = block.find(name);
        if (found != null) return found.source().read(found.column(), binding);
      }
      throw QueryErrors.UNKNOWN_COLUMN.error(name, clause);
    }
    if (expr instanceof Expr.Aggregate call) {
      if (aggregation == null) throw QueryErrors.INVALID_GROUP_FUNCTION.error();
      return aggregation.add(call);
    }
    if (expr instanceof Expr.Subquery subquery)
      return Subqueries.scalar(subquery(subquery.query()), binding);
    if (expr instanceof Expr.Exists exists)
      return Subqueries.exists(subquery(exists.query()), binding);
    return binding.resolveInWrite(expr, binder);
  }

  /** Notes a finished subquery's tables. */
  void adopt(Block inner) {
    tablesOfSubqueries.addAll(inner.tablesOfSubqueries);
    for (Source source : inner.sources) {
      if (source instanceof TableSource table) tablesOfSubqueries.add(table.table());
    }
  }

  private QueryPlan subquery(Query query) {
    QueryPlan plan = QueryPlanner.plan(binding, query, this, readLock);
    binding.dependOn(plan.footprint().union(Footprint.SUBQUERY));
    return plan;
  }
}
