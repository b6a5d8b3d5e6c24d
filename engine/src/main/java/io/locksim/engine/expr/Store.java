package io.locksim.engine.expr;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.SqlType;

/** What the conversions into columns share: the ways in which they complain. */
abstract class Store extends Conversion {
  /** The type of the value that is given. */
  final SqlType from;

  final String column;

  Store(Evaluator value, SqlType type, String column) {
    super(value, type, false);
    from = value.type();
    this.column = column;
  }

  final void complain(ErrorCode code, Frame frame) {
    frame.session.complain(code, column, frame.rowNumber);
  }

  final void complainOfValue(String typeName, String value, Frame frame) {
    frame.session.complain(
        ValueErrors.INCORRECT_VALUE_FOR_COLUMN, typeName, value, column, frame.rowNumber);
  }

  /** For a loss that no mode makes an error. */
  final void noteTruncation(Frame frame) {
    frame.session.note(ValueErrors.DATA_TRUNCATED, column, frame.rowNumber);
  }
}
