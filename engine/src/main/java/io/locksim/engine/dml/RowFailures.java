package io.locksim.engine.dml;

import io.locksim.engine.access.RowWriter;
import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Warning;
import java.util.List;

/** What a write does about a row that fails: undo it, and then go on under IGNORE or else stop. */
final class RowFailures {
  private static final List<ErrorCode> IGNORABLE =
      List.of(
          WriteErrors.DUPLICATE_ENTRY,
          WriteErrors.ROW_IS_REFERENCED,
          WriteErrors.NO_REFERENCED_ROW,
          WriteErrors.CHECK_VIOLATED,
          QueryErrors.CHECK_OPTION_FAILED,
          WriteErrors.CASCADE_DUPLICATE);

  private RowFailures() {}

  /** Under IGNORE, bad values are warnings in any mode. */
  static void begin(Session session, boolean ignore) {
    session.setIgnoring(ignore);
    session.setStrictWrite(!ignore && session.sqlModes().isStrict());
  }

  /** Returns only if the error is ignored. The savepoint is from before the row. */
  static void handle(
      SqlError error, boolean ignore, RowWriter writer, int savepoint, Session session) {
    if (IGNORABLE.stream().noneMatch(error::is)) throw error;
    writer.transaction().rollbackTo(savepoint);
    if (!ignore) throw error;
    session.diagnostics().add(Warning.Level.WARNING, error.code(), error.getMessage());
  }
}
