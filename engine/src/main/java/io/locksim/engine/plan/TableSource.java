package io.locksim.engine.plan;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.TableUse;
import java.util.ArrayList;
import java.util.List;

/** A table in a FROM clause, with how it is to be locked. */
public final class TableSource extends Source {
  private final Table table;
  private final List<From.IndexHint> hints;
  private final Binding binding;
  private final int usePosition;
  private ReadLock lock;
  private Query.Contention contention = Query.Contention.WAIT;
  private int recordSlot = -1;

  /** {@code direct} is false for a table that the statement reaches through a view. */
  public TableSource(
      Binding binding,
      String alias,
      Table table,
      List<From.IndexHint> hints,
      ReadLock lock,
      boolean direct) {
    super(binding, alias, describe(table, alias));
    this.table = table;
    this.hints = hints;
    this.binding = binding;
    this.lock = lock;
    usePosition = binding.uses().size();
    binding.use(
        new TableUse(
            table.metadataKey(),
            MetadataLockType.SHARED_READ,
            direct ? alias : null,
            table,
            TableUse.Purpose.READ));
    for (From.IndexHint hint : hints) {
      for (String name : hint.indexes()) {
        Index index = table.index(name);
        if (index == null || !index.definition().visible())
          throw QueryErrors.NO_SUCH_KEY.error(name, alias);
      }
    }
  }

  public Table table() {
    return table;
  }

  /** FOR UPDATE or FOR SHARE. */
  public void lockWith(Query.Locking clause) {
    lock = clause.exclusive() ? ReadLock.EXCLUSIVE : ReadLock.SHARED;
    contention = clause.contention();
    if (clause.exclusive()) useAs(MetadataLockType.SHARED_WRITE, TableUse.Purpose.WRITE);
  }

  /** Makes this a table that the statement changes. */
  public void makeTarget(boolean lowPriority, TableUse.Purpose purpose) {
    lock = ReadLock.EXCLUSIVE;
    if (recordSlot < 0) recordSlot = binding.newStateSlot();
    usedColumns().set(0, columns().size());
    useAs(
        lowPriority ? MetadataLockType.SHARED_WRITE_LOW_PRIO : MetadataLockType.SHARED_WRITE,
        purpose);
  }

  public boolean isTarget() {
    return recordSlot >= 0;
  }

  @Override
  public int columnIndex(String name) {
    int column = super.columnIndex(name);
    return column >= 0 && table.columns().get(column).visibility() == ColumnDef.Visibility.HIDDEN
        ? -1
        : column;
  }

  @Override
  public boolean isVisible(int column) {
    return table.columns().get(column).visibility() == ColumnDef.Visibility.VISIBLE;
  }

  List<From.IndexHint> hints() {
    return hints;
  }

  ReadLock lock() {
    return lock;
  }

  Query.Contention contention() {
    return contention;
  }

  /** The state slot of a target's current clustered record; negative unless it is a target. */
  public int recordSlot() {
    return recordSlot;
  }

  private void useAs(MetadataLockType type, TableUse.Purpose purpose) {
    TableUse use = binding.uses().get(usePosition);
    binding.uses().set(usePosition, new TableUse(use.key(), type, use.alias(), table, purpose));
  }

  private static List<ResultColumn> describe(Table table, String alias) {
    List<ResultColumn> columns = new ArrayList<>();
    for (ColumnDef column : table.columns()) {
      ResultColumn.Base base =
          new ResultColumn.Base(
              table.definition().schema(),
              table.name(),
              alias,
              column.name(),
              column.autoIncrement());
      columns.add(new ResultColumn(column.name(), column.type(), column.nullable(), base));
    }
    return columns;
  }
}
