/**
 * System variables: their definitions, and their values in the instance and in each session.
 *
 * <p>A variable is of one of three kinds. The engine <i>honours</i> those in {@link
 * io.locksim.engine.variable.SystemVariables}. Others tune what locksim does not have, such as
 * buffers, logs and the network; they are <i>inert</i>, and only remember what they were set to.
 * The rest would change results or locks if they were honoured, so they are <i>fixed</i>: setting
 * one to anything but its default is error 1235. No setting that matters is ever ignored.
 */
@NullMarked
package io.locksim.engine.variable;

import org.jspecify.annotations.NullMarked;
