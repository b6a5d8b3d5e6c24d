/**
 * The database. All of this module is internal: its classes may change in any release.
 *
 * <p>An {@link io.locksim.engine.Instance} is what a MySQL server is, and a {@link
 * io.locksim.engine.Client} is one connection to it. {@code docs/architecture.md} follows a
 * statement from here through the packages below.
 */
@NullMarked
package io.locksim.engine;

import org.jspecify.annotations.NullMarked;
