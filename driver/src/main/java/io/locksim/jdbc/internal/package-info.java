/** The implementations of {@code java.sql}, which behave as Connector/J's do. Internal. */
@NullMarked
package io.locksim.jdbc.internal;

import org.jspecify.annotations.NullMarked;
