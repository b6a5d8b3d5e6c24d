/**
 * Readers for the statements that JSqlParser has no sound grammar for, one for each family.
 * Internal.
 */
@NullMarked
package io.locksim.sql.read;

import org.jspecify.annotations.NullMarked;
