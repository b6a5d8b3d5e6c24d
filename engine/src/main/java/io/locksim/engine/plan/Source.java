package io.locksim.engine.plan;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.session.ResultColumn;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing in a FROM clause. It changes only while its statement is bound, on that one thread. */
public abstract sealed class Source permits TableSource, ComputedSource, RowSource {
  private final String alias;
  private final List<ResultColumn> columns;
  private final int slot;
  private final int firstColumnId;
  private final BitSet usedColumns = new BitSet();
  private boolean outerJoined;

  Source(Binding binding, String alias, List<ResultColumn> columns) {
    this(binding, alias, columns, binding.newRowSlot());
  }

  Source(Binding binding, String alias, List<ResultColumn> columns, int slot) {
    this.alias = alias;
    this.columns = columns;
    this.slot = slot;
    firstColumnId = binding.newColumnIds(columns.size());
  }

  public final String alias() {
    return alias;
  }

  public final List<ResultColumn> columns() {
    return columns;
  }

  /** Where its current row is in the frame. */
  public final int slot() {
    return slot;
  }

  /** The id that a {@link Footprint} knows a column by. */
  public final int columnId(int column) {
    return firstColumnId + column;
  }

  /** Says that an outer join may give NULL for each of its columns. */
  public final void markOuterJoined() {
    outerJoined = true;
  }

  public final boolean isOuterJoined() {
    return outerJoined;
  }

  /**
   * A row of NULLs, as an outer join gives for what it has not matched. Nothing can be put in it.
   */
  public static @Nullable Object[] absentRow(int width) {
    return new Void[width];
  }

  /** Whether a row is one from {@link #absentRow}, and not a real one that is all NULL. */
  public static boolean isAbsent(@Nullable Object[] row) {
    return row instanceof Void[];
  }

  /** A column's position, or -1. */
  public int columnIndex(String name) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).label().equalsIgnoreCase(name)) return i;
    }
    return -1;
  }

  /** Whether {@code *} includes a column. */
  public boolean isVisible(int column) {
    return true;
  }

  /** The evaluator of a column. The expression being bound now depends on it. */
  public final ColumnValue read(int column, Binding binding) {
    usedColumns.set(column);
    binding.dependOn(Footprint.ofColumn(firstColumnId + column));
    ResultColumn described = columns.get(column);
    return new ColumnValue(
        slot,
        column,
        described.type(),
        described.nullable() || outerJoined,
        !(this instanceof ComputedSource),
        sqlName(described));
  }

  private String sqlName(ResultColumn column) {
    ResultColumn.Base base = column.base();
    return (base == null ? "`" : "`" + base.schema() + "`.`")
        + alias
        + "`.`"
        + column.label()
        + "`";
  }

  /** The columns of this source that an expression reads. */
  public final BitSet columnsIn(Footprint footprint) {
    BitSet read = new BitSet();
    for (int id = footprint.nextColumn(firstColumnId);
        id >= 0 && id < firstColumnId + columns.size();
        id = footprint.nextColumn(id + 1)) read.set(id - firstColumnId);
    return read;
  }

  public final boolean isReadBy(Footprint footprint) {
    int id = footprint.nextColumn(firstColumnId);
    return id >= 0 && id < firstColumnId + columns.size();
  }

  final BitSet usedColumns() {
    return usedColumns;
  }
}
