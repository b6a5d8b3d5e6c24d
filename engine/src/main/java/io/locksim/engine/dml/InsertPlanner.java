package io.locksim.engine.dml;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.RowSource;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Executable;
import io.locksim.engine.query.InsertedQuery;
import io.locksim.engine.query.QueryPlan;
import io.locksim.engine.query.WriteTargets;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.TableUse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;

/** Binds an INSERT or a REPLACE. For one thread, and one use. */
final class InsertPlanner {
  private final Binding binding;
  private final Dml.Insert insert;
  private final Block block;
  private final TableSource source;
  private final List<Integer> allColumns;
  private final Target target;

  InsertPlanner(Binding binding, Dml.Insert insert) {
    this.binding = binding;
    this.insert = insert;
    block = new Block(binding, null, ReadLock.SHARED);
    block.addFrom(new From.Named(insert.table(), null, List.of()));
    WriteTargets.Insertion insertion = WriteTargets.toInsertInto(block, insert);
    source = insertion.table();
    allColumns = insertion.columns();
    boolean plain = !insert.replace() && insert.onDuplicate().isEmpty();
    target =
        new Target(
            block,
            source,
            insert.modifiers(),
            plain ? TableUse.Purpose.APPEND : TableUse.Purpose.WRITE);
    binding.setWriteScope(new WriteScope(block, null));
  }

  Executable plan() {
    block.enter("field list");
    int[] columns = columns();
    Query query = insert.query();
    List<List<Target.Setter>> rows = new ArrayList<>();
    InsertPlan.Selected selected = null;
    int insertedSlot;
    boolean readsRow = false;
    if (query == null) {
      Footprint enclosing = binding.beginFootprint();
      for (List<Expr> values : insert.rows()) rows.add(settersOf(columns, values, rows.size() + 1));
      readsRow = source.isReadBy(binding.endFootprint(enclosing));
      insertedSlot = bindUpdates(columns);
      // MySQL does not look behind a view here.
      if (target.view == null) WriteTargets.requireUnread(block, source, "INSERT");
    } else {
      int firstUse = binding.uses().size();
      int slot = binding.newRowSlot();
      InsertedQuery inserted =
          new InsertedQuery(binding, query, ReadLock.SHARED_WITH_GAPS_ONLY, slot);
      inserted.showTo(block);
      insertedSlot = bindUpdates(columns);
      selected = select(inserted.plan(), slot, firstUse, columns, rows);
    }
    ForeignKeyUses.add(binding, target.table, changes());
    InsertPlan.OnDuplicate onDuplicate =
        insert.replace()
            ? InsertPlan.OnDuplicate.REPLACE
            : insertedSlot >= 0 ? InsertPlan.OnDuplicate.UPDATE : InsertPlan.OnDuplicate.FAIL;
    return new InsertPlan(
        target, rows, selected, onDuplicate, insertedSlot, insert.modifiers().ignore(), readsRow);
  }

  private int[] columns() {
    List<Expr.Column> names = insert.columns();
    if (names == null || names.isEmpty()) {

      boolean allDefault = insert.query() == null && insert.rows().get(0).isEmpty();
      int[] all = new int[allDefault ? 0 : allColumns.size()];
      for (int i = 0; i < all.length; i++) all[i] = allColumns.get(i);
      return all;
    }
    int[] columns = new int[names.size()];
    BitSet seen = new BitSet();
    for (int i = 0; i < columns.length; i++) {
      columns[i] = WriteScope.require(block, names.get(i)).column();
      if (seen.get(columns[i]))
        throw WriteErrors.COLUMN_TWICE.error(source.columns().get(columns[i]).label());
      seen.set(columns[i]);
    }
    return columns;
  }

  private List<Target.Setter> settersOf(int[] columns, List<Expr> values, int rowNumber) {
    if (values.size() != columns.length) throw WriteErrors.VALUE_COUNT.error(rowNumber);
    List<Target.Setter> setters = new ArrayList<>(columns.length);
    for (int i = 0; i < columns.length; i++)
      setters.add(target.setter(columns[i], values.get(i), block.binder()));
    return setters;
  }

  /** Adds the one list of setters, which reads each of the query's rows from a slot. */
  private InsertPlan.Selected select(
      QueryPlan plan, int slot, int firstUse, int[] columns, List<List<Target.Setter>> rows) {
    if (plan.columns().size() != columns.length) throw WriteErrors.VALUE_COUNT.error(1);
    List<Target.Setter> setters = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      target.requireWritable(columns[i]);
      setters.add(
          new Target.Setter(
              columns[i],
              target.rules.stored(
                  new ColumnValue(slot, i, plan.columns().get(i).type(), true, false),
                  columns[i])));
    }
    rows.add(setters);
    boolean readsTarget =
        binding.uses().subList(firstUse, binding.uses().size()).stream()
            .anyMatch(use -> use.table() == target.table);
    return new InsertPlan.Selected(plan.rows(), slot, readsTarget);
  }

  /** Returns the slot of the row that could not be inserted, or -1 if there are no updates. */
  private int bindUpdates(int[] columns) {
    if (insert.onDuplicate().isEmpty()) return -1;
    List<Integer> updated =
        insert.onDuplicate().stream()
            .map(assignment -> WriteScope.require(block, assignment.column()).column())
            .toList();
    String rowAlias = insert.rowAlias();
    RowSource inserted = new RowSource(binding, rowAlias == null ? "" : rowAlias, source.columns());
    binding.setWriteScope(new WriteScope(block, inserted));
    if (rowAlias != null) block.addSource(aliased(inserted, rowAlias, columns));
    for (int i = 0; i < updated.size(); i++)
      target.addUpdate(updated.get(i), insert.onDuplicate().get(i).value(), block.binder());
    return inserted.slot();
  }

  /** The inserted columns under the row alias, and under the column aliases if there are any. */
  private RowSource aliased(RowSource inserted, String alias, int[] columns) {
    List<String> names = insert.aliasColumns();
    if (!names.isEmpty() && names.size() != columns.length) throw WriteErrors.ALIAS_COUNT.error();
    TreeSet<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (!seen.add(name)) throw QueryErrors.DUPLICATE_COLUMN.error(seen.floor(name));
    }
    List<ResultColumn> described = new ArrayList<>();
    for (ResultColumn column : source.columns()) described.add(ResultColumn.of("", column.type()));
    for (int i = 0; i < columns.length; i++) {
      ResultColumn column = source.columns().get(columns[i]);
      described.set(
          columns[i],
          ResultColumn.of(names.isEmpty() ? column.label() : names.get(i), column.type()));
    }
    return inserted.renamed(binding, alias, described);
  }

  private ForeignKeyUses.Change[] changes() {
    if (insert.replace())
      return new ForeignKeyUses.Change[] {
        ForeignKeyUses.Change.INSERT, ForeignKeyUses.Change.DELETE
      };
    return new ForeignKeyUses.Change[] {
      insert.onDuplicate().isEmpty() ? ForeignKeyUses.Change.INSERT : ForeignKeyUses.Change.UPDATE
    };
  }
}
