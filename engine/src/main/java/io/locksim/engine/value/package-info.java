/**
 * MySQL's types, and the values of each.
 *
 * <p>Types are static: every column and expression has a {@link io.locksim.engine.value.SqlType},
 * and a value is a plain immutable object of the class that the type's {@link
 * io.locksim.engine.value.Carrier} names, or Java's null. A value alone does not say what it means:
 * a Long may be signed, unsigned or the position of an ENUM label.
 *
 * <p>Reading comes in two steps. {@link io.locksim.engine.value.NumberText}, {@link
 * io.locksim.engine.value.TemporalText} and {@link io.locksim.engine.value.TemporalNumbers} say
 * what a text or a number holds and what is wrong with it, but never complain, because the same
 * flaw is a warning in a query, an error in a strict write and another error in a comparison.
 * {@link io.locksim.engine.value.Conversions} adds the complaints of an ordinary expression.
 *
 * <p>Text is a Java String in any character set, and holds only characters that its set has. A
 * {@link io.locksim.engine.value.Collation} orders texts by the weights of their characters. The
 * weights were recorded from a MySQL server, and are loaded when first needed; the common
 * collations compare ASCII without them.
 */
@NullMarked
package io.locksim.engine.value;

import org.jspecify.annotations.NullMarked;
