package io.locksim.engine.session;

import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

/** A column of a result, and the column of a table that it comes straight from, if it does. */
public record ResultColumn(String label, SqlType type, boolean nullable, @Nullable Base base) {
  /** A column of a table. */
  public record Base(
      String schema, String table, String tableAlias, String column, boolean autoIncrement) {}

  public static ResultColumn of(String label, SqlType type) {
    return new ResultColumn(label, type, true, null);
  }
}
