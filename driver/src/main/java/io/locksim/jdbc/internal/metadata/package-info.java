/**
 * DatabaseMetaData. Internal.
 *
 * <p>{@code Features} and {@code Conventions} hold the answers that never change. The listings of
 * tables, columns, indexes and keys are queries of {@code information_schema} on the user's own
 * connection, reshaped to JDBC's columns, so they cannot disagree with what SQL shows. A MySQL
 * database is a JDBC catalog, and arguments for a schema are ignored.
 */
@NullMarked
package io.locksim.jdbc.internal.metadata;

import org.jspecify.annotations.NullMarked;
