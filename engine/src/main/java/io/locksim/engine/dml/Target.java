package io.locksim.engine.dml;

import io.locksim.engine.access.Duplicate;
import io.locksim.engine.access.RowWriter;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.ParameterValue;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.WriteTargets;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.session.TableUse;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table that a statement writes to. It changes only while the statement is bound. */
final class Target {
  /** A column and what is assigned to it. No value means its default. */
  record Setter(int column, @Nullable Evaluator value) {}

  final TableSource source;
  final Table table;
  final int slot;
  final RowRules rules;

  /** The view that it is written through, if any. */
  final @Nullable String view;

  private final int recordSlot;
  private final List<WriteTargets.ViewCheck> viewChecks;
  private final List<Condition> viewFilters;
  private final List<Setter> updates = new ArrayList<>();
  private final BitSet updated = new BitSet();

  /** The rules of the tables with generated columns that a foreign key may cascade to. */
  private final Map<Table, RowRules> cascadeRules = new HashMap<>();

  Target(Block block, TableSource source, Dml.Modifiers modifiers, TableUse.Purpose purpose) {
    source.makeTarget(modifiers.lowPriority(), purpose);
    table = source.table();
    this.source = source;
    slot = source.slot();
    recordSlot = source.recordSlot();
    rules = new RowRules(block.binding(), table);
    view = WriteTargets.viewOf(block, source);
    viewChecks = WriteTargets.writeThrough(block, source);
    viewFilters = WriteTargets.filtersOf(block, source);
    Catalog catalog = block.binding().catalog();
    for (TableUse use : ForeignKeyUses.of(catalog, table, ForeignKeyUses.Change.values())) {
      Table child =
          use.type().isWrite() ? catalog.table(use.key().schema(), use.key().name()) : null;
      if (child != null && child.columns().stream().anyMatch(ColumnDef::isGenerated))
        cascadeRules.put(child, new RowRules(block.binding(), child));
    }
  }

  /** The last step of binding an UPDATE or a DELETE, when all its subqueries are known. */
  void finish(Block block, ForeignKeyUses.Change change) {
    WriteTargets.requireUnread(block, source, change.name());
    ForeignKeyUses.add(block.binding(), table, change);
  }

  RowWriter writer(Frame frame, LockMode checkMode) {
    if (cascadeRules.isEmpty()) return new RowWriter(frame.session, table, checkMode, null);
    return new RowWriter(
        frame.session,
        table,
        checkMode,
        (child, row) -> {
          RowRules childRules = cascadeRules.get(child);
          if (childRules != null) childRules.generate(row, frame);
        });
  }

  /** The clustered record of the join's current row; null where an outer join found none. */
  @Nullable IndexRecord recordIn(Frame frame) {
    return (IndexRecord) frame.state[recordSlot];
  }

  Setter setter(int column, Expr value, ExpressionBinder binder) {
    if (value instanceof Expr.Default word
        && (word.column() == null || table.columns().get(column).isGenerated()))
      return new Setter(column, column == table.autoIncrementColumn() ? zero(column) : null);
    requireWritable(column);
    Evaluator given = binder.bind(value);
    // A column that is given its own value keeps it, even one that the mode would now refuse.
    if (given instanceof ColumnValue own && own.slot() == slot && own.column() == column)
      return new Setter(column, Evaluator.of(own.type(), true, frame -> frame.rows[slot][column]));
    if (given instanceof ParameterValue parameter)
      binder.binding().noteOnlyStored(parameter.index());
    return new Setter(column, rules.stored(given, column));
  }

  /** It asks for a generated value only where a written 0 does. */
  private Evaluator zero(int column) {
    return rules.stored(new Constant(0L, SqlType.BIGINT), column);
  }

  void requireWritable(int column) {
    ColumnDef definition = table.columns().get(column);
    if (definition.isGenerated())
      throw WriteErrors.GENERATED_COLUMN_VALUE.error(definition.name(), table.name());
  }

  /** Adds an assignment of UPDATE or ON DUPLICATE KEY UPDATE. */
  void addUpdate(int column, Expr value, ExpressionBinder binder) {
    Setter setter = setter(column, value, binder);
    if (table.columns().get(column).isGenerated()) return; // DEFAULT, which it gets anyway
    updates.add(setter);
    updated.set(column);
  }

  /** Whether the assignments may move a row in an index. */
  boolean changesKeyOf(Index index) {
    BitSet changing = rules.selfChanging();
    changing.or(updated);
    for (int part = 0; part < index.key().parts(); part++) {
      if (changing.get(index.key().part(part).column())) return true;
    }
    return false;
  }

  /** Whether an expression reads a column that is assigned. */
  boolean changesInputOf(Footprint footprint) {
    return source.columnsIn(footprint).intersects(updated);
  }

  /** Applies the assignments to a copy of a row. Each sees those before it. */
  @Nullable Object[] assigned(@Nullable Object[] old, Frame frame, boolean nullIsFatal) {
    @Nullable Object[] row = old.clone();
    frame.rows[slot] = row;
    for (int i = 0; i < updates.size(); i++) {
      Setter update = updates.get(i);
      row[update.column()] =
          rules.notNull(update.column(), valueOf(update, row, frame), frame, nullIsFatal);
    }
    frame.rows[slot] = old;
    return row;
  }

  /** The assigned values for the frame's row, to be {@link #merged} later. None sees another. */
  @Nullable Object[] setAside(Frame frame) {
    @Nullable Object[] row = frame.rows[slot].clone();
    for (Setter update : updates) {
      Object value = valueOf(update, row, frame);
      // MySQL's copy of an outer-joined table's row has room for NULL, which is found out later.
      row[update.column()] =
          source.isOuterJoined() ? value : rules.notNull(update.column(), value, frame, false);
    }
    return row;
  }

  @Nullable Object valueOf(Setter setter, @Nullable Object[] row, Frame frame) {
    Evaluator value = setter.value();
    return value == null ? rules.defaultOf(setter.column(), row, frame) : value.eval(frame);
  }

  /**
   * Throws if a new row fails a CHECK constraint, or the check option of a view that it is written
   * through.
   */
  void check(@Nullable Object[] row, Frame frame) {
    if (!viewChecks.isEmpty()) {
      @Nullable Object[] current = frame.rows[slot];
      frame.rows[slot] = row;
      try {
        for (WriteTargets.ViewCheck check : viewChecks) check.verify(frame);
      } finally {
        frame.rows[slot] = current;
      }
    }
    rules.check(row, frame);
  }

  /** Whether the views that it is written through show a row. */
  boolean shows(@Nullable Object[] row, Frame frame) {
    frame.rows[slot] = row;
    for (Condition filter : viewFilters) {
      if (!filter.test().isTrue(frame)) return false;
    }
    return true;
  }

  boolean assigns(int column) {
    return column >= 0 && updated.get(column);
  }

  /** Puts the assigned columns of one row into a copy of another. */
  @Nullable Object[] merged(@Nullable Object[] current, @Nullable Object[] assigned, Frame frame) {
    @Nullable Object[] row = current.clone();
    for (int column = updated.nextSetBit(0); column >= 0; column = updated.nextSetBit(column + 1))
      row[column] = rules.copied(column, assigned[column], frame);
    return row;
  }

  /**
   * Completes and writes an updated row. Returns false, having written nothing, if it is unchanged.
   */
  boolean update(RowWriter writer, IndexRecord record, @Nullable Object[] row, Frame frame) {
    if (Arrays.deepEquals(record.row(), row)) return false;
    rules.touch(row, updated, frame);
    rules.generate(row, frame);
    check(row, frame);
    int counted = table.autoIncrementColumn();
    boolean renumbered = counted >= 0 && !Objects.equals(record.row()[counted], row[counted]);
    Duplicate duplicate = writer.update(record, row);
    if (duplicate != null) throw duplicate.index().duplicateEntry(row);
    if (renumbered) {
      frame.session.lockManager().observer().counting(table.identity());
      AutoValues.noteWritten(table, row, frame.session);
    }
    return true;
  }
}
