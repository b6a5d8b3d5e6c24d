/**
 * MySQL's types, and the values of each.
 *
 * <p>Types are static: every column and expression has a {@link io.locksim.engine.value.SqlType},
 * and a value is a plain immutable object of the class that the type's {@link
 * io.locksim.engine.value.Carrier} names, or Java's null. A value alone does not say what it means:
 * a Long may be signed, unsigned or the position of an ENUM label.
 */
@NullMarked
package io.locksim.engine.value;

import org.jspecify.annotations.NullMarked;
