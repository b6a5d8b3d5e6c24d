/**
 * What happened in a scenario or a schedule, for people and programs to look at. Internal.
 *
 * <p>After each step, while nothing runs, a {@link io.locksim.timeline.Chronicler} asks the engine
 * for its locks and versions, and makes a {@link io.locksim.timeline.Beat}: plain text and numbers
 * with no tie to the instance. A {@link io.locksim.timeline.Chronicle} of beats is then shown as
 * columns in a terminal, as JSON, or as a page whose script draws that same JSON. Long runs of like
 * locks are folded when they are captured, so the size of what is shown does not grow with the
 * tables.
 */
@NullMarked
package io.locksim.timeline;

import org.jspecify.annotations.NullMarked;
