/**
 * Eight concurrency bugs in ordinary application code, each beside its fix. The test of the same
 * name has the explorer find the bug, and clear the fix by a complete search.
 *
 * <table>
 *   <caption>The bugs</caption>
 *   <tr><th>Class<th>Bug<th>Written with
 *   <tr><td>{@link io.locksim.examples.bugs.Bank}<td>opposite lock order<td>JDBC
 *   <tr><td>{@link io.locksim.examples.bugs.PageViews}<td>FOR UPDATE on a missing row, then insert<td>JDBI
 *   <tr><td>{@link io.locksim.examples.bugs.Forum}<td>insert a child, then update its parent<td>Hibernate
 *   <tr><td>{@link io.locksim.examples.bugs.Sessions}<td>delete, then insert on a unique key<td>JDBI
 *   <tr><td>{@link io.locksim.examples.bugs.Payments}<td>three inserts of one key<td>JDBC
 *   <tr><td>{@link io.locksim.examples.bugs.Shipments}<td>two indexes within single statements<td>JDBI
 *   <tr><td>{@link io.locksim.examples.bugs.Warehouse}<td>a lost update<td>Hibernate
 *   <tr><td>{@link io.locksim.examples.bugs.Rota}<td>write skew<td>JDBI
 * </table>
 */
@NullMarked
package io.locksim.examples.bugs;

import org.jspecify.annotations.NullMarked;
