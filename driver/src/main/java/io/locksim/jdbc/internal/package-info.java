/**
 * JDBC as Connector/J 8.4 does it by default, on top of the engine's {@link
 * io.locksim.engine.Client}. Internal.
 *
 * <p>Connector/J writes each parameter into the statement as a literal. Here a parameter is bound
 * as a value, but as the value that such a literal would be: a timestamp is a string, and a double
 * without an exponent is a decimal. So comparisons, and the indexes and locks that follow from
 * them, come out the same. Results are whole before the first row is read, as there too.
 *
 * <p>JDBC's wide interfaces are each implemented by a chain of classes, one for each job:
 *
 * <ul>
 *   <li>Connection: {@code StatementFactory}, {@code JdbcConnection};
 *   <li>Statement: {@code StatementSettings}, {@code JdbcStatement}, and for a PreparedStatement
 *       then {@code ParameterSetters}, {@code JdbcPreparedStatement};
 *   <li>ResultSet: {@code ReadOnlyResultSet}, {@code LabelledResultSet}, {@code ResultCursor},
 *       {@code JdbcResultSet};
 *   <li>DatabaseMetaData: see the {@code metadata} package.
 * </ul>
 *
 * <p>A connection keeps no list of its statements. A statement is closed if its connection is, and
 * a result set if its statement is, so closing is one write from any thread.
 */
@NullMarked
package io.locksim.jdbc.internal;

import org.jspecify.annotations.NullMarked;
