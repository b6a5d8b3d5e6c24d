/**
 * The state of an instance and of each connection to it, and what goes in and out of a statement.
 *
 * <p>The {@link io.locksim.engine.session.Server} only wires the shared parts together. A {@link
 * io.locksim.engine.session.Session} does the same for one connection: its variables, warnings,
 * transaction and metadata locks. Neither knows how a statement is planned or run.
 */
@NullMarked
package io.locksim.engine.session;

import org.jspecify.annotations.NullMarked;
