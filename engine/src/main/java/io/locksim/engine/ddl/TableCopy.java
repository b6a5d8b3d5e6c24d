package io.locksim.engine.ddl;

import io.locksim.engine.access.SnapshotReader;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.session.Session;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.wait.Actor;
import org.jspecify.annotations.Nullable;

/** Makes every row of a table anew under another definition. For one thread. */
final class TableCopy implements Refill {
  private final DdlContext context;
  private final Table original;
  private final DraftEditor.Edit edit;
  private final boolean inPlace;
  private final @Nullable Long firstNumber;
  private Table copy;
  private long rows;
  private boolean stale;

  /**
   * {@code inPlace} says which of MySQL's two ways this stands for; they word some errors
   * differently.
   */
  TableCopy(
      DdlContext context,
      Table original,
      DraftEditor.Edit edit,
      boolean inPlace,
      @Nullable Long firstNumber) {
    this.context = context;
    this.original = original;
    this.edit = edit;
    this.inPlace = inPlace;
    this.firstNumber = firstNumber;
    copy = new Table(edit.after(), context.storage());
  }

  long rows() {
    return rows;
  }

  @Override
  public void fill(ReadView snapshot) {
    Session session = context.session();
    if (firstNumber != null) copy.identity().autoIncrement().reset(Math.max(firstNumber, 1));
    else carryCounter();
    RowMaker maker = new RowMaker(context, copy, true);
    for (int i = 0; i < copy.columns().size(); i++) {
      int origin = edit.origins().get(i);
      if (origin < 0 || copy.columns().get(i).isGenerated()) continue;
      maker.take(i, origin, original.columns().get(origin).type(), true);
      if (origin == original.autoIncrementColumn()) maker.keepZero();
    }
    session.setStrictWrite(session.sqlModes().isStrict());
    SnapshotReader.forEachRow(
        original,
        snapshot,
        session.actor(),
        (row, record) -> {
          session.actor().throwIfInterrupted();
          if (inPlace) requireNoNulls(row);
          Loading.insert(copy, maker.make(row));
          rows++;
        });
  }

  /**
   * If anything has changed, copies again: what is left of the old copy could not be numbered as
   * MySQL's is.
   */
  @Override
  public Table catchUp(ReadView snapshot) {
    if (snapshot != ReadView.NEWEST) {
      Actor actor = context.session().actor();
      SnapshotReader.forEachRow(
          original,
          snapshot,
          actor,
          (row, record) -> stale |= record.rowIn(ReadView.NEWEST) != row);
      SnapshotReader.forEachRow(
          original,
          ReadView.NEWEST,
          actor,
          (row, record) -> stale |= record.rowIn(snapshot) != row);
    }
    if (stale) {
      copy = new Table(edit.after(), context.storage());
      fill(ReadView.NEWEST);
    }
    if (firstNumber == null) carryCounter();
    return copy;
  }

  private void carryCounter() {
    int counted = copy.autoIncrementColumn();
    if (counted >= 0
        && original.autoIncrementColumn() >= 0
        && edit.origins().get(counted) == original.autoIncrementColumn()) {
      copy.identity().autoIncrement().raiseAbove(original.identity().autoIncrement().peek() - 1);
    }
  }

  private void requireNoNulls(@Nullable Object[] row) {
    for (int i = 0; i < copy.columns().size(); i++) {
      int origin = edit.origins().get(i);
      if (origin >= 0 && row[origin] == null && !copy.columns().get(i).nullable())
        throw AlterErrors.INVALID_NULL.error();
    }
  }
}
