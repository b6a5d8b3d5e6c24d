/**
 * Transactions and the versions that they write.
 *
 * <p><b>Versions.</b> An {@link io.locksim.engine.txn.IndexRecord} points at its newest {@link
 * io.locksim.engine.txn.Version}, and each version at the one before. A delete is a version that is
 * marked. The list of a transaction's versions is its undo log: rollback, savepoints and the
 * undoing of a failed statement all take versions off again, newest first.
 *
 * <pre>
 *   record 10 --&gt; v=3, by C (active) --&gt; v=2, by B (commit 8) --&gt; before that, v=1
 *                 C sees this            a view of 8 or later     a view of 7 or earlier
 * </pre>
 *
 * <p><b>Read views.</b> Commits are numbered, and a view is the number of the last commit before it
 * opened. It sees its own transaction and those with a number no higher. That is the same as noting
 * the set of active transactions, but costs nothing for each of them.
 *
 * <p><b>Purge.</b> Once every open view sees a commit, the versions before it are dropped and the
 * records that it left marked are removed. Purge runs when a statement ends, so runs repeat exactly
 * and an idle instance owns no thread.
 */
@NullMarked
package io.locksim.engine.txn;

import org.jspecify.annotations.NullMarked;
