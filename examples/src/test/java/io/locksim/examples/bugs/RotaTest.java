package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.Explorer;
import io.locksim.testing.Finding;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@LocksimTest(scripts = "bugs/rota.sql")
class RotaTest {
  @Test
  void bothDoctorsGoOffCall(TestDatabase database) {
    Rota rota = new Rota(database.dataSource());
    Explorer explorer =
        database
            .explorer()
            .task("alice", () -> rota.goOffCall("alice"))
            .task("bob", () -> rota.goOffCall("bob"));

    // It is found without an invariant, and an invariant says it in your own terms.
    Findings.expect(Finding.Kind.ANOMALY, explorer.explore());
    explorer.invariant(() -> assertThat(rota.onCall()).as("doctors on call").isPositive());
    assertThat(Findings.expect(Finding.Kind.BROKEN_INVARIANT, explorer.explore()).toString())
        .contains("doctors on call");
  }

  @Test
  void underLockOneStays(TestDatabase database) {
    Rota rota = new Rota(database.dataSource());
    database
        .explorer()
        .task("alice", () -> rota.goOffCallUnderLock("alice"))
        .task("bob", () -> rota.goOffCallUnderLock("bob"))
        .invariant(() -> assertThat(rota.onCall()).isEqualTo(1))
        .explore()
        .assertSafe();
  }
}
