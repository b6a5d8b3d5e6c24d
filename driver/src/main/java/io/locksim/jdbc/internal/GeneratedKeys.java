package io.locksim.jdbc.internal;

import io.locksim.engine.model.Command;
import io.locksim.engine.model.Dml;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an execution or a batch. The server reports only a statement's first key, so the rest
 * are counted on from it, as Connector/J does and with its miscounts. For its statement's thread.
 */
final class GeneratedKeys {
  private static final List<ResultColumn> COLUMNS =
      List.of(ResultColumn.of("GENERATED_KEY", SqlType.UNSIGNED_BIGINT));

  private final List<@Nullable Object[]> keys = new ArrayList<>();
  private final boolean onePerUpsert;

  /** An upsert counts a changed row twice, and only some methods then give a single key. */
  GeneratedKeys(boolean onePerUpsert) {
    this.onePerUpsert = onePerUpsert;
  }

  void add(Command command, long firstKey, long updateCount, Session session) {
    if (firstKey == 0) return;
    long count = updateCount;
    if (command instanceof Dml.Insert insert) {
      int rows = insert.rows().size();
      if (insert.replace() && rows > 1) count = rows - (updateCount - rows);
      if (onePerUpsert && !insert.onDuplicate().isEmpty()) count = 1;
    }
    long step = session.get(SystemVariables.AUTO_INCREMENT_INCREMENT);
    for (long i = 0; i < count; i++) keys.add(new Object[] {firstKey + i * step});
  }

  Result.Rows rows() {
    return new Result.Rows(COLUMNS, keys);
  }
}
