package io.locksim.engine.access;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.txn.IndexRecord;

/**
 * A live record that has the key of a row being written.
 *
 * @param record the clustered record of the row that is in the way
 */
public record Duplicate(Index index, IndexRecord record) {}
