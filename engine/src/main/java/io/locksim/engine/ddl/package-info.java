/**
 * Statements that define things. Each commits first, takes its metadata locks, builds what is new
 * on the side, and publishes a new catalog in one step, so one that fails changes nothing.
 */
@NullMarked
package io.locksim.engine.ddl;

import org.jspecify.annotations.NullMarked;
