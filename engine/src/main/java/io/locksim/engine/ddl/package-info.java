/**
 * Statements that define things. Each commits first, takes its metadata locks, builds what is new
 * on the side, and publishes a new catalog in one step, so one that fails changes nothing.
 *
 * <p>CREATE TABLE fills an empty {@code TableDraft}. ALTER TABLE starts from a draft of the table
 * as it is, and a {@code DraftEditor} applies the clauses. Either way the draft is then checked as
 * a whole, so no rule about definitions is written twice.
 *
 * <p>How a table is altered follows from the difference between the two definitions, not from the
 * clauses. {@code Changes} finds it, and {@code Method} picks the algorithm that InnoDB would,
 * which decides the locks:
 *
 * <pre>
 * INSTANT  SU, X
 * INPLACE  SU, X, back to SU while others write, X
 * COPY     SU, SNW while the rows are read with shared locks, X
 * </pre>
 *
 * <p>What is done to the rows is a separate question, since rows here are arrays with a place for
 * each column. If their layout stays, an {@code IndexBuild} keeps the stores and fills only new
 * indexes. Otherwise a {@code TableCopy} makes each row anew, even for an instant ADD COLUMN. Both
 * read a snapshot while others write, and catch up under the last exclusive lock. A snapshot that
 * is older than a store cannot read it, which is MySQL's error 1412.
 */
@NullMarked
package io.locksim.engine.ddl;

import org.jspecify.annotations.NullMarked;
