package io.locksim.engine.query;

/** What a query's rows are for. */
enum Purpose {
  /** They are the result of a statement, so FOUND_ROWS() counts them. */
  RESULT,
  ROWS,
  /**
   * They go straight into columns or variables, so a DECIMAL keeps its hidden digits. FOUND_ROWS()
   * counts them too.
   */
  STORE,
  /** They are a derived table. */
  TABLE,
  /** Their columns are to be those of a view, or of CREATE TABLE ... SELECT. */
  DEFINITION,
  /** Their order does not matter, as with IN. */
  SET,
  /** The same, for a side of a set operation. A DECIMAL is rounded only to the common scale. */
  OPERAND,
  /** Only one is expected, and it is computed with, so a DECIMAL keeps its hidden digits. */
  VALUE,
  /** Only whether there is one matters. */
  EXISTENCE
}
