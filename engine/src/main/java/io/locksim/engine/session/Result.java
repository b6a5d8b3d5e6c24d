package io.locksim.engine.session;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement gives. */
public sealed interface Result {
  Count OK = new Count(0, 0, 0);

  /**
   * Rows, all fetched. Nobody may write to them, and each may be longer than the list of columns.
   */
  record Rows(List<ResultColumn> columns, List<@Nullable Object[]> rows) implements Result {}

  /**
   * The counts of a write.
   *
   * @param affected as MySQL counts by default, where a row set to its present values is none
   * @param found as it counts for a client that asks for found rows, as Connector/J does
   * @param insertId the first generated AUTO_INCREMENT value, else the last one given, else 0
   */
  record Count(long affected, long found, long insertId) implements Result {
    private static final Count ONE = new Count(1, 1, 0);

    public static Count of(long affected, long found, long insertId) {
      return affected == 1 && found == 1 && insertId == 0
          ? ONE
          : new Count(affected, found, insertId);
    }
  }
}
