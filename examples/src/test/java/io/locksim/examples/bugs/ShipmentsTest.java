package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@LocksimTest(scripts = "bugs/shipments.sql")
class ShipmentsTest {
  @Test
  void twoSingleUpdatesDeadlock(TestDatabase database) {
    Shipments shipments = new Shipments(database.dataSource());
    Exploration exploration =
        database
            .explorer()
            .task("storm", () -> shipments.delayOnRoute(5))
            .task("billing", () -> shipments.holdForCustomer(9))
            .explore();

    Finding deadlock = Findings.expect(Finding.Kind.DEADLOCK, exploration);
    assertThat(deadlock.toString())
        .contains("needs a switch inside a statement", "through different indexes");
    assertThat(deadlock.scenario()).isEmpty();
  }

  @Test
  void updatesByIdAreSafe(TestDatabase database) {
    Shipments shipments = new Shipments(database.dataSource());
    database
        .explorer()
        .task("storm", () -> shipments.delayOnRouteById(5))
        .task("billing", () -> shipments.holdForCustomerById(9))
        .explore()
        .assertSafe();
  }
}
