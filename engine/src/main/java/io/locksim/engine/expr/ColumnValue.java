package io.locksim.engine.expr;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A column of the current row of some source. */
public final class ColumnValue extends Evaluator {
  private final int slot;
  private final int column;
  private final boolean storedInUtc;
  private final String sqlName;

  /** {@code stored} says that the row is a table's, where a TIMESTAMP is in UTC. */
  public ColumnValue(int slot, int column, SqlType type, boolean nullable, boolean stored) {
    this(slot, column, type, nullable, stored, "");
  }

  /** {@code sqlName} is how an error quotes the column: {@code `db`.`t`.`c`}. */
  public ColumnValue(
      int slot, int column, SqlType type, boolean nullable, boolean stored, String sqlName) {
    super(type, nullable);
    this.sqlName = sqlName;
    this.slot = slot;
    this.column = column;
    storedInUtc = stored && type.kind() == TypeKind.TIMESTAMP;
  }

  public String sqlName() {
    return sqlName;
  }

  /** Without its table and its quotes. */
  public String name() {
    return sqlName.isEmpty()
        ? ""
        : sqlName.substring(
            sqlName.lastIndexOf('`', sqlName.length() - 2) + 1, sqlName.length() - 1);
  }

  public int slot() {
    return slot;
  }

  public int column() {
    return column;
  }

  @Override
  public boolean isLooseText() {
    return type().kind() == TypeKind.TEXT || type().kind() == TypeKind.BLOB;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object value = frame.rows[slot][column];
    return storedInUtc && value instanceof DateTime utc
        ? utc.moved(ZoneOffset.UTC, frame.session.timeZone())
        : value;
  }
}
