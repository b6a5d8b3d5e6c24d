/**
 * The instances of this JVM: what a URL says, and which instance it reaches. Internal.
 *
 * <p>A {@link io.locksim.instance.Url} has two kinds of option. Those of the instance ({@code
 * compat}, {@code deadlockPolicy}, {@code retain}, {@code init}) count when it is made, and a later
 * URL may repeat or omit them but not contradict them. The rest belong to one connection.
 *
 * <p>{@link io.locksim.instance.Instances} hands out a {@link io.locksim.instance.Lease} for each
 * connection, and so knows when the last one is gone.
 */
@NullMarked
package io.locksim.instance;

import org.jspecify.annotations.NullMarked;
