package io.locksim.engine.ddl;

import io.locksim.engine.access.KeyRange;
import io.locksim.engine.access.Scan;
import io.locksim.engine.access.SnapshotReader;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.model.Alteration;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.session.Session;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.value.Values;
import io.locksim.engine.wait.Actor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes every row of a table anew under another definition. For one thread. */
final class TableCopy implements Refill {
  private final DdlContext context;
  private final Table original;
  private final DraftEditor.Edit edit;
  private final boolean inPlace;
  private final Ddl.AlterTable statement;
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
      Ddl.AlterTable statement) {
    this.context = context;
    this.original = original;
    this.edit = edit;
    this.inPlace = inPlace;
    this.statement = statement;
    firstNumber = statement.options().autoIncrement();
    copy = context.emptyTable(edit.after());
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
      maker.convert(i, origin, original.columns().get(origin).type(), inPlace);
      if (origin == original.autoIncrementColumn()) maker.keepZero();
    }
    session.setStrictWrite(session.sqlModes().isStrict());
    for (@Nullable Object[] row : read(snapshot)) {
      session.actor().throwIfInterrupted();
      if (inPlace) requireNoNulls(row);
      Loading.insert(copy, maker.make(row));
      rows++;
    }
  }

  /** If any row has changed, copies again. */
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
      copy = context.emptyTable(edit.after());
      fill(ReadView.NEWEST);
    }
    if (firstNumber == null) carryCounter();
    return copy;
  }

  /** A copy reads the table as a statement would, with shared locks. */
  private List<@Nullable Object[]> read(ReadView snapshot) {
    List<@Nullable Object[]> all = new ArrayList<>();
    if (inPlace)
      SnapshotReader.forEachRow(
          original, snapshot, context.session().actor(), (row, record) -> all.add(row));
    else
      new Scan(original, original.clustered(), Set.of())
          .run(
              context.session(),
              List.of(KeyRange.ALL),
              LockMode.S,
              Query.Contention.WAIT,
              (row, record) -> all.add(row));
    for (Alteration clause : statement.alterations()) {
      if (clause instanceof Alteration.Order order) sort(all, order.columns());
    }
    return all;
  }

  private void sort(List<@Nullable Object[]> all, List<TableElement.KeyPartSpec> columns) {
    for (int i = columns.size() - 1; i >= 0; i--) {
      int position = original.definition().columnIndex(columns.get(i).column());
      if (position < 0)
        throw QueryErrors.UNKNOWN_COLUMN.error(columns.get(i).column(), "order clause");
      Comparator<@Nullable Object> values =
          Comparator.nullsFirst(Values.order(original.columns().get(position).type()));
      int direction = columns.get(i).descending() ? -1 : 1;
      all.sort((left, right) -> direction * values.compare(left[position], right[position]));
    }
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
