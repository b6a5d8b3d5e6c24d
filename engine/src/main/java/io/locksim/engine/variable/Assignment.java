package io.locksim.engine.variable;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.ValueContext;
import io.locksim.engine.value.Values;
import org.jspecify.annotations.Nullable;

/** The value that SET offers to a variable, and the ways to turn it down. */
record Assignment(String variable, TypedValue given, ValueContext context) {
  boolean isNull() {
    return given.value() == null;
  }

  /** The value if it is a whole number, else null. */
  @Nullable Long whole() {
    return given.value() instanceof Long number && given.type().labels().isEmpty() ? number : null;
  }

  /** The value if it is text. A number is of the wrong type, and NULL is a wrong value. */
  String word() {
    if (isNull()) throw wrongValue();
    if (given.value() instanceof Number && given.type().labels().isEmpty()) throw wrongType();
    return text();
  }

  String text() {
    Object value = given.value();
    return value == null ? "NULL" : Values.text(value, given.type());
  }

  SqlError wrongValue() {
    return VariableErrors.WRONG_VALUE.error(variable, text());
  }

  SqlError wrongType() {
    return VariableErrors.WRONG_TYPE.error(variable);
  }

  void warnOfTruncation() {
    context.warn(VariableErrors.TRUNCATED, variable, text());
  }
}
