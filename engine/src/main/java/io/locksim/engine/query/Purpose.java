package io.locksim.engine.query;

/** What a query's rows are for. */
enum Purpose {
/** They are the result of a statement, so FOUND_ROWS() counts them. */
RESULT,
ROWS,
/** Their order does not matter, as with IN. */
SET,
/** Only whether there is one matters. */
EXISTENCE
}
