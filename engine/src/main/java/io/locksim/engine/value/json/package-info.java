/**
 * JSON values.
 *
 * <p>A {@link io.locksim.engine.value.json.Json} is an immutable tree in MySQL's normal form: an
 * object has each key once, shorter keys first. Besides what JSON text can spell, a scalar may be
 * any SQL value, such as a DECIMAL or a DATE, and keeps that type until it is printed. An edit
 * makes a new tree that shares all it did not change. No tree is more than 100 levels deep, so
 * everything here may recurse.
 */
@NullMarked
package io.locksim.engine.value.json;

import org.jspecify.annotations.NullMarked;
