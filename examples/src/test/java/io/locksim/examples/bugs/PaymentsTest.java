package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@LocksimTest(scripts = "bugs/payments.sql")
class PaymentsTest {
  @Test
  void twoRetriesDeadlockWhenTheFirstAttemptIsDeclined(TestDatabase database) {
    Payments payments = new Payments(database.dataSource());
    Exploration exploration =
        database
            .explorer()
            .task("declined", () -> payments.pay(7, () -> false))
            .task("retry", () -> payments.pay(7, () -> true))
            .task("double click", () -> payments.pay(7, () -> true))
            .explore();

    assertThat(Findings.expect(Finding.Kind.DEADLOCK, exploration).toString())
        .contains("the check for a duplicate key");
  }

  @Test
  void attemptsUnderLockAreSafe(TestDatabase database) {
    Payments payments = new Payments(database.dataSource());
    database
        .explorer()
        .task("declined", () -> payments.payUnderLock(7, () -> false))
        .task("retry", () -> payments.payUnderLock(7, () -> true))
        .task("double click", () -> payments.payUnderLock(7, () -> true))
        .explore()
        .assertSafe();
  }
}
