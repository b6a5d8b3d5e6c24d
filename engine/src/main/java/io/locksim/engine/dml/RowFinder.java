package io.locksim.engine.dml;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.Goal;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.JoinPlanner;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Limits;
import io.locksim.engine.query.Sorting;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Finds the rows of an UPDATE or a DELETE, in its order and up to its limit. Immutable. */
final class RowFinder {
  private final JoinPlan join;
  private final List<Condition> conditions;
  private final List<Evaluator> sortKeys = new ArrayList<>();
  private final @Nullable Comparator<@Nullable Object[]> order;
  private final ToLongFunction<Frame> limit;

  /**
   * Whether it reads the whole of a table that is written, which {@code sql_safe_updates} forbids.
   */
  private final boolean scansTarget;

  RowFinder(Block block, JoinTree from, Dml.Searched statement, Goal.Kind kind) {
    List<Condition> where = block.where(statement.where());
    if (kind == Goal.Kind.SINGLE_TABLE_UPDATE)
      where = where.stream().map(RowFinder::counting).toList();
    conditions = new ArrayList<>(where);
    addJoinConditions(from, conditions);
    block.enter("order clause");
    List<Query.SortKey> orderBy = statement.orderBy();
    for (Query.SortKey key : orderBy) {
      // A number stands for an item of the select list, and there is none.
      if (key.expr() instanceof Expr.Literal literal && literal.value() instanceof Long position)
        throw QueryErrors.UNKNOWN_COLUMN.error(position, "order clause");
      sortKeys.add(block.binder().bind(key.expr()));
    }
    Query.Limit clause = statement.limit();
    limit =
        clause == null ? frame -> Long.MAX_VALUE : Limits.amount(clause.count(), block.binder());
    Goal goal =
        new Goal(
            kind,
            Goal.orderOf(sortKeys, orderBy),
            clause != null,
            false,
            statement.modifiers().hints(),
            block.id(),
            statement instanceof Dml.Update ? "UPDATE" : "DELETE");
    join = JoinPlanner.plan(block.binding(), from, where, goal);
    order =
        sortKeys.isEmpty() || join.isOrdered() ? null : Sorting.comparator(sortKeys, orderBy, 1);
    JoinPlan.Lead lead = join.lead();
    scansTarget =
        lead != null
            && lead.readsWholeIndex()
            && block.sources().stream()
                .anyMatch(
                    source ->
                        source.slot() == lead.slot()
                            && source instanceof TableSource table
                            && table.isTarget());
  }

  /** Whether the statement's changes could move a row in an index that is being read. */
  boolean readsWhatChanges(Target target) {
    JoinPlan.Lead lead = join.lead();
    return lead != null
        ? target.changesKeyOf(lead.index())
        : target.table.indexes().stream().anyMatch(target::changesKeyOf);
  }

  /**
   * Whether a join starts at the target, and goes on the same if each row changes as it is read.
   */
  boolean isUndisturbedBy(Target target) {
    JoinPlan.Lead lead = join.lead();
    if (lead == null || lead.slot() != target.slot || order != null || readsWhatChanges(target))
      return false;
    for (Condition condition : conditions) {
      Footprint read = condition.footprint();
      boolean joins = read.columns().cardinality() > target.source.columnsIn(read).cardinality();
      // An equality is taken to be a look-up, whose key is read before the row changes.
      boolean looksUp =
          condition.expr() instanceof Expr.Binary test && test.operator() == Operator.EQUAL;
      if (joins && !looksUp && target.changesInputOf(read)) return false;
    }
    return true;
  }

  /** Gives the record of each row of a single table, locked. */
  void findRecords(Frame frame, Target target, boolean lockAllFirst, Consumer<IndexRecord> action) {
    find(frame, lockAllFirst, current -> requireNonNull(target.recordIn(current)), action);
  }

  /**
   * Gives what {@code capture} takes from the frame at each row. Unless it sorts or {@code
   * lockAllFirst}, it does so as it reads.
   */
  <T> void find(Frame frame, boolean lockAllFirst, Function<Frame, T> capture, Consumer<T> action) {
    long most = limit.applyAsLong(frame);
    if (most == 0) return;
    if (scansTarget
        && most == Long.MAX_VALUE
        && frame.session.get(SystemVariables.SQL_SAFE_UPDATES))
      throw WriteErrors.UNSAFE_UPDATE.error();
    if (order == null && !lockAllFirst) {
      long[] given = {0};
      join.run(
          frame,
          current -> {
            action.accept(capture.apply(current));
            return ++given[0] < most;
          });
      return;
    }
    List<@Nullable Object[]> found = new ArrayList<>();
    join.run(
        frame,
        current -> {
          @Nullable Object[] entry = new Object[order == null ? 1 : 1 + sortKeys.size()];
          entry[0] = capture.apply(current);
          for (int i = 1; i < entry.length; i++) entry[i] = sortKeys.get(i - 1).eval(current);
          found.add(entry);
          return order != null || found.size() < most;
        });
    if (order != null) found.sort(order);
    frame.rowNumber = 1;
    for (int i = 0; i < found.size() && i < most; i++) {
      frame.session.actor().step();
      @SuppressWarnings("unchecked") // it is what capture gave
      T captured = (T) requireNonNull(found.get(i)[0]);
      // A cascade from an earlier row may have deleted it.
      if (!(captured instanceof IndexRecord record && record.isMarked())) action.accept(captured);
    }
  }

  /** The "at row" of an UPDATE's messages counts the rows that were read and not wanted, too. */
  private static Condition counting(Condition condition) {
    Evaluator test = condition.test();
    if (condition.footprint().isConstant()) return condition;
    Evaluator counted =
        Evaluator.of(
            test.type(),
            test.nullable(),
            frame -> {
              if (test.isTrue(frame)) return Values.TRUE;
              frame.rowNumber++;
              return Values.FALSE;
            });
    return new Condition(condition.expr(), condition.binder(), counted, condition.footprint());
  }

  private static void addJoinConditions(JoinTree tree, List<Condition> conditions) {
    if (tree instanceof JoinTree.Inner inner) {
      conditions.addAll(inner.on());
      addJoinConditions(inner.left(), conditions);
      addJoinConditions(inner.right(), conditions);
    } else if (tree instanceof JoinTree.Outer outer) {
      conditions.addAll(outer.on());
      addJoinConditions(outer.kept(), conditions);
      addJoinConditions(outer.optional(), conditions);
    }
  }
}
