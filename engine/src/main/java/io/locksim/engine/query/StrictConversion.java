package io.locksim.engine.query;

import io.locksim.engine.expr.ColumnStore;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * A conversion for a column of a table that the statement makes for itself, where a value that does
 * not fit is an error even in a query.
 */
final class StrictConversion extends Evaluator {
  private final Evaluator conversion;
  private final boolean inAnyMode;

  /** Unless {@code inAnyMode}, it takes a strict {@code sql_mode} too. */
  StrictConversion(Evaluator value, SqlType type, String column, boolean inAnyMode) {
    super(type, true);
    this.inAnyMode = inAnyMode;
    // Such rows are not stored, so a TIMESTAMP stays in the session's zone.
    conversion =
        ColumnStore.convert(
            value,
            type.kind() == TypeKind.TIMESTAMP
                ? SqlType.of(TypeKind.DATETIME, 0, type.scale())
                : type,
            column);
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Session session = frame.session;
    boolean before = session.isStrictWrite();
    session.setStrictWrite(inAnyMode || session.sqlModes().isStrict());
    try {
      return conversion.eval(frame);
    } finally {
      session.setStrictWrite(before);
    }
  }
}
