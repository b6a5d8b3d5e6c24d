/**
 * Has JSqlParser parse queries, writes and expressions, and turns its trees into the engine's
 * model. JSqlParser's types go no further than this package. Internal.
 *
 * <p>JSqlParser never sees the user's text: names and literals are masked by their token's index,
 * and forms that it lacks or misreads are rewritten. A node that is not known is refused.
 */
@NullMarked
package io.locksim.sql.translate;

import org.jspecify.annotations.NullMarked;
