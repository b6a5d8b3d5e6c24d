package io.locksim.engine.schema;

import io.locksim.engine.value.SqlType;

/** A column. */
public record ColumnDef(
    String name,
    SqlType type,
    boolean nullable,
    ColumnDefault defaultValue,
    boolean autoIncrement,
    boolean onUpdateNow,
    Visibility visibility,
    String comment) {
  /** Who can name a column. */
  public enum Visibility {
    VISIBLE,
    /** Left out of {@code *} and of an INSERT without a column list. */
    INVISIBLE,
    /** Generated for a functional index, and unknown to statements. */
    HIDDEN
  }

  public boolean isGenerated() {
    return defaultValue instanceof ColumnDefault.Generated;
  }
}
