/**
 * The catalogue of errors: MySQL's number, SQLState and text for each, in one class per subject.
 *
 * <p>Code that rejects something throws {@code SomeErrors.NAME.error(arguments)}. Valid MySQL that
 * locksim lacks is {@link io.locksim.engine.error.SqlError#unsupported}, which names the feature.
 */
@NullMarked
package io.locksim.engine.error;

import org.jspecify.annotations.NullMarked;
