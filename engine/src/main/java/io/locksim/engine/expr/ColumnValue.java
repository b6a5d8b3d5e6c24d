package io.locksim.engine.expr;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A column of the current row of some source. */
public final class ColumnValue extends Evaluator {
  private final int slot;
  private final int column;
  private final boolean storedInUtc;

  /** {@code stored} says that the row is a table's, where a TIMESTAMP is in UTC. */
  public ColumnValue(int slot, int column, SqlType type, boolean nullable, boolean stored) {
    super(type, nullable);
    this.slot = slot;
    this.column = column;
    storedInUtc = stored && type.kind() == TypeKind.TIMESTAMP;
  }

  public int slot() {
    return slot;
  }

  public int column() {
    return column;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object value = frame.rows[slot][column];
    if (!storedInUtc || !(value instanceof DateTime utc) || utc.hasZeroPart()) return value;
    return DateTime.of(
        LocalDateTime.ofInstant(utc.toLocal().toInstant(ZoneOffset.UTC), frame.session.timeZone()));
  }
}
