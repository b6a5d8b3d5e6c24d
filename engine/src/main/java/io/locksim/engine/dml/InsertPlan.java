package io.locksim.engine.dml;

import io.locksim.engine.access.Duplicate;
import io.locksim.engine.access.RowWriter;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.query.Executable;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TransactionControl;
import io.locksim.engine.txn.IndexRecord;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A planned INSERT or REPLACE. Immutable. */
final class InsertPlan implements Executable {
  /** What is done about a row whose key is taken. */
  enum OnDuplicate {
    FAIL,
    UPDATE,
    REPLACE
  }

  /**
   * The query of INSERT ... SELECT. If it reads the target, it runs to its end before any write.
   */
  record Selected(RowProducer rows, int slot, boolean readsTarget) {}

  private final Target target;
  private final Table table;
  private final List<List<Target.Setter>> rows;
  private final @Nullable Selected selected;
  private final OnDuplicate onDuplicate;
  private final int insertedSlot;
  private final boolean ignore;

  /** A lone row cannot put NULL in a NOT NULL column in any mode. */
  private final boolean nullIsFatal;

  /** Whether a value names a column of the row that it is for. */
  private final boolean readsRow;

  /** The columns that the statement gives no value for. */
  private final int[] unlisted;

  /** Those of them that have no default. */
  private final int[] lacking;

  InsertPlan(
      Target target,
      List<List<Target.Setter>> rows,
      @Nullable Selected selected,
      OnDuplicate onDuplicate,
      int insertedSlot,
      boolean ignore,
      boolean readsRow) {
    this.readsRow = readsRow;
    this.target = target;
    this.rows = rows;
    this.selected = selected;
    this.onDuplicate = onDuplicate;
    this.insertedSlot = insertedSlot;
    this.ignore = ignore;
    table = target.table;
    nullIsFatal = selected == null && rows.size() == 1 && !ignore;
    BitSet others = new BitSet();
    others.set(0, table.columns().size());
    for (Target.Setter setter : rows.get(0)) others.clear(setter.column());
    unlisted = new int[others.cardinality()];
    for (int i = 0, column = others.nextSetBit(0);
        column >= 0;
        column = others.nextSetBit(column + 1)) unlisted[i++] = column;
    lacking = Arrays.stream(unlisted).filter(target.rules::lacksDefault).toArray();
  }

  @Override
  public Result run(Frame frame) {
    RowFailures.begin(frame.session, ignore);
    Run run = runFor(frame);
    try {
      insertAll(run, frame);
    } catch (SqlError error) {
      // LAST_INSERT_ID() tells of a row that was written, even though it is now undone.
      run.autoValues.finish(false);
      throw error;
    }
    // An upsert from a query reports only an id that was generated.
    boolean tellsLastRow =
        run.affected > 0 && (selected == null || onDuplicate != OnDuplicate.UPDATE);
    return Result.Count.of(run.affected, run.found, run.autoValues.finish(tellsLastRow));
  }

  @Override
  public @Nullable Frame keptFrame(Session session) {
    return session.transactions().kept() instanceof Run last
            && last.isOf(this)
            && last.writer.isCurrent()
        ? last.frame
        : null;
  }

  private Run runFor(Frame frame) {
    TransactionControl transactions = frame.session.transactions();
    if (transactions.kept() instanceof Run last && last.frame == frame) return last.restart();
    Run run = new Run(frame);
    if (selected == null) transactions.keepForNextStatement(run);
    return run;
  }

  private void insertAll(Run run, Frame frame) {
    if (selected == null) {
      for (int i = 0; i < rows.size(); i++) run.insert(rows.get(i));
    } else {
      int slot = selected.slot();
      RowProducer.Sink each =
          row -> {
            frame.rows[slot] = row;
            run.insert(rows.get(0));
            return true;
          };
      if (selected.readsTarget()) {
        selected.rows().collect(frame).forEach(each::accept);
      } else {
        selected.rows().produce(frame, each);
      }
    }
  }

  /** One execution, or several in a row. For one thread. */
  private final class Run {
    private final Frame frame;
    private final RowWriter writer;
    private final AutoValues autoValues;

    /** What each row starts as. */
    private @Nullable Object @Nullable [] blank;

    private long rowsBegun;
    private long affected;
    private long found;

    Run(Frame frame) {
      this.frame = frame;
      writer = target.writer(frame, onDuplicate == OnDuplicate.FAIL ? LockMode.S : LockMode.X);
      autoValues =
          new AutoValues(
              table,
              table.autoIncrementColumn(),
              frame.session,
              selected == null ? rows.size() : 0);
    }

    boolean isOf(InsertPlan plan) {
      return plan == InsertPlan.this;
    }

    Run restart() {
      blank = null;
      rowsBegun = 0;
      affected = 0;
      found = 0;
      autoValues.restart();
      return this;
    }

    void insert(List<Target.Setter> setters) {
      frame.session.actor().step();
      rowsBegun++;
      @Nullable Object[] row = compute(setters);
      int savepoint = writer.transaction().savepoint();
      autoValues.beginRow(row);
      boolean admitted = false;
      try {
        target.check(row, frame);
        admitted = true;
        autoValues.fill(row, rowsBegun);
        write(row);
      } catch (SqlError error) {
        RowFailures.handle(error, ignore, writer, savepoint, frame.session);
        if (onDuplicate != OnDuplicate.UPDATE) autoValues.takeBack();
        // MySQL's messages do not count a row that a check turned away.
        if (!admitted && selected == null) return;
      }
      frame.rowNumber++;
    }

    private @Nullable Object[] compute(List<Target.Setter> setters) {
      RowRules rules = target.rules;
      if (blank == null) blank = blankRow();
      @Nullable Object[] row = selected == null && rows.size() == 1 ? blank : blank.clone();
      frame.rows[target.slot] = row;

      for (int i = 0; i < setters.size(); i++) {
        int column = setters.get(i).column();
        Object given = target.valueOf(setters.get(i), row, frame);
        row[column] =
            column == table.autoIncrementColumn()
                ? given
                : rules.notNull(column, given, frame, nullIsFatal);
      }
      for (int column : unlisted) {
        if (column == table.autoIncrementColumn()) row[column] = null;
        else if (rules.defaultReadsRow(column))
          row[column] =
              rules.notNull(column, rules.defaultOf(column, row, frame), frame, nullIsFatal);
      }
      rules.generate(row, frame);
      if (rowsBegun == 1) complainOfLacking();
      return row;
    }

    private void complainOfLacking() {
      for (int column : lacking) {
        if (target.view == null) target.rules.complain(WriteErrors.NO_DEFAULT, column, frame);
        else frame.session.complain(WriteErrors.NO_DEFAULT_IN_VIEW, target.view);
      }
    }

    private @Nullable Object[] blankRow() {
      @Nullable Object[] row = new Object[table.width()];
      for (int column = 0; readsRow && column < table.columns().size(); column++)
        row[column] = target.rules.valueBeforeSet(column);
      for (int column : unlisted) {
        if (target.rules.lacksDefault(column) || column == table.autoIncrementColumn())
          row[column] = target.rules.valueBeforeSet(column);
        else if (!target.rules.defaultReadsRow(column))
          row[column] = target.rules.defaultOf(column, row, frame);
      }
      return row;
    }

    private void write(@Nullable Object[] row) {
      while (true) {
        int savepoint = writer.transaction().savepoint();
        Duplicate duplicate = writer.insert(row);
        if (duplicate == null) {
          autoValues.written(row, true);
          count(1);
          return;
        }
        // As in InnoDB, these count even the value of a row that clashes.
        if (selected != null || onDuplicate == OnDuplicate.REPLACE)
          AutoValues.noteWritten(table, row, frame.session);
        if (onDuplicate == OnDuplicate.FAIL) throw duplicate.index().duplicateEntry(row);
        writer.transaction().rollbackTo(savepoint);
        // The records that were undone keep their array, and readers may still be looking at them.
        row = row.clone();
        IndexRecord existing = duplicate.record();
        writer.lock(existing);
        if (onDuplicate == OnDuplicate.UPDATE) {
          upsert(existing, row);
          return;
        }
        if (!target.shows(existing.row(), frame)) throw WriteErrors.REPLACES_HIDDEN_ROW.error();
        if (mayReplaceInPlace(duplicate.index())) {
          overwrite(existing, row);
          return;
        }
        writer.delete(existing);
        count(1);
      }
    }

    private void upsert(IndexRecord existing, @Nullable Object[] row) {
      frame.rows[insertedSlot] = row;
      @Nullable Object[] changed = target.assigned(existing.row(), frame, nullIsFatal);
      autoValues.updating(changed, target.assigns(table.autoIncrementColumn()));
      found++;
      if (target.update(writer, existing, changed, frame)) {
        autoValues.written(changed, false);
        affected += 2;
        found++;
      }
    }

    private void overwrite(IndexRecord existing, @Nullable Object[] row) {
      if (table.hasRowId()) row[row.length - 1] = existing.row()[row.length - 1];
      boolean same = Arrays.deepEquals(existing.row(), row);
      Duplicate duplicate = same ? null : writer.update(existing, row);
      if (duplicate != null) throw duplicate.index().duplicateEntry(row);
      autoValues.written(row, true);
      count(same ? 1 : 2);
    }

    /** REPLACE saves the delete if no other unique index could clash, and no child could tell. */
    private boolean mayReplaceInPlace(Index clashing) {
      List<Index> indexes = table.indexes();
      for (int i = indexes.indexOf(clashing) + 1; i < indexes.size(); i++) {
        if (indexes.get(i).isUnique()) return false;
      }
      return frame.session.catalog().relationsOf(table).fromChildren().isEmpty();
    }

    private void count(int changes) {
      affected += changes;
      found += changes;
    }
  }
}
