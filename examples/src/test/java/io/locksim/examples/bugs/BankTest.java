package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.Actor;
import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.Step;
import io.locksim.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@LocksimTest(scripts = "bugs/bank.sql")
class BankTest {
  @Test
  void oppositeTransfersDeadlock(TestDatabase database) {
    Bank bank = new Bank(database.dataSource());
    Exploration exploration =
        database
            .explorer()
            .task("alice", () -> bank.transfer(1, 2, 10))
            .task("bob", () -> bank.transfer(2, 1, 20))
            .explore();

    assertThat(Findings.expect(Finding.Kind.DEADLOCK, exploration).toString())
        .contains("Bank.withdraw(Bank.java:", "lock rows in one order");
  }

  @Test
  void transfersInOrderAreSafe(TestDatabase database) {
    Bank bank = new Bank(database.dataSource());
    database
        .explorer()
        .task("alice", () -> bank.transferInOrder(1, 2, 10))
        .task("bob", () -> bank.transferInOrder(2, 1, 20))
        .explore()
        .assertSafe();
  }

  @Test
  void theSameDeadlockStepByStep(TestDatabase database) {
    Bank bank = new Bank(database.dataSource());
    Actor alice = database.actor("alice");
    Actor bob = database.actor("bob");

    alice.execute("BEGIN");
    alice.execute("UPDATE account SET cash = cash - 10 WHERE id = 1");
    Step transfer = bob.run(() -> bank.transfer(2, 1, 20)).assertWaitsFor(alice);
    bob.assertHolds("X record [2] on account.PRIMARY");

    alice.execute("UPDATE account SET cash = cash + 10 WHERE id = 2").assertDeadlockVictim();
    transfer.assertFinished();
  }
}
