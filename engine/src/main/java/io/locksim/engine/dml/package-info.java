/**
 * INSERT, REPLACE, UPDATE and DELETE.
 *
 * <p>This package computes rows: defaults, conversions, generated columns, AUTO_INCREMENT values
 * and CHECK constraints. It also decides when each row is written, which matters as much: a row
 * written before a wait makes its transaction heavier in a deadlock. Row access does the writing
 * and locking.
 */
@NullMarked
package io.locksim.engine.dml;

import org.jspecify.annotations.NullMarked;
