/**
 * The test kit: a private database for each test, actors that a test steps through a race, and an
 * explorer that finds the races itself.
 *
 * <pre>{@code
 * @LocksimTest(scripts = "bank.sql")
 * class BankTest {
 *   @Test
 *   void transfersDoNotDeadlock(TestDatabase database) {
 *     Bank bank = new Bank(database.dataSource());
 *     database.explorer()
 *         .task("alice", () -> bank.transfer(1, 2, 10))
 *         .task("bob", () -> bank.transfer(2, 1, 20))
 *         .explore()
 *         .assertSafe();
 *   }
 * }
 * }</pre>
 *
 * <p>Only {@link io.locksim.testing.LocksimTest} needs JUnit. Everything else starts at {@link
 * io.locksim.testing.TestDatabase#create()}, and fails a test with a plain {@link
 * java.lang.AssertionError}.
 */
@NullMarked
package io.locksim.testing;

import org.jspecify.annotations.NullMarked;
