package io.locksim.engine.plan;

import io.locksim.engine.expr.KeyValue;
import io.locksim.engine.model.Operator;
import java.util.List;

/**
 * What some conditions say about the columns of one table, in the terms that an index understands.
 */
sealed interface KeyFilter {
  /** Says nothing. */
  KeyFilter TRUE = new All(List.of());

  record All(List<KeyFilter> operands) implements KeyFilter {}

  record Any(List<KeyFilter> operands) implements KeyFilter {}

  /** A condition on a single column. */
  sealed interface OnColumn extends KeyFilter {
    int column();
  }

  /** {@code constant} is false if the value comes from another table's row. */
  record Compare(int column, Operator operator, KeyValue value, boolean constant)
      implements OnColumn {}

  record Null(int column, boolean isNull) implements OnColumn {}

  /**
   * {@code LIKE 'abc%'}: the column is at least the prefix, and below anything that starts
   * otherwise.
   */
  record Prefix(int column, String prefix) implements OnColumn {}

  /** Each value of the list is put in a state slot, from which {@code element} reads it. */
  record InQuery(int column, ValueList list, int elementSlot, KeyValue element)
      implements OnColumn {}
}
