/**
 * What the test kit stands on. Internal.
 *
 * <p>A {@link io.locksim.testing.internal.Sandbox} is a private instance whose scheduler and
 * observer can be swapped. It starts from an {@link io.locksim.testing.internal.Image}, which
 * shares rows and definitions with the instance that it was taken of. Stepping leaves the normal
 * scheduler in place: a {@link io.locksim.testing.internal.Stage} runs each actor on a thread, and
 * lets the test go on only once every actor is idle or rests in a lock wait. The explorer, in the
 * packages below, takes the scheduler over.
 */
@NullMarked
package io.locksim.testing.internal;

import org.jspecify.annotations.NullMarked;
