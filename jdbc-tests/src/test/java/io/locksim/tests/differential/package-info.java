/**
 * Compares locksim with a real MySQL server on generated statements.
 *
 * <p>These tests run only when the system property {@code locksim.mysql.url} is the JDBC URL of a
 * server, and Connector/J is on the class path. They create and drop databases whose names start
 * with {@code locksim_differential}. {@code locksim.seed} and {@code locksim.count} choose the
 * statements.
 */
@NullMarked
package io.locksim.tests.differential;

import org.jspecify.annotations.NullMarked;
