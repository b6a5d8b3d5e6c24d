package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@LocksimTest(scripts = "bugs/sessions.sql")
class SessionsTest {
  @Test
  void twoUsersLoggingInDeadlock(TestDatabase database) {
    Sessions sessions = new Sessions(database.dataSource());
    Exploration exploration =
        database
            .explorer()
            .task("alice", () -> sessions.logIn(11, "a"))
            .task("bob", () -> sessions.logIn(12, "b"))
            .explore();

    assertThat(Findings.expect(Finding.Kind.DEADLOCK, exploration).toString())
        .contains("X insert intention (<10, 1>, <20, 2>) on session.user_id");
  }

  @Test
  void upsertsAreSafe(TestDatabase database) {
    Sessions sessions = new Sessions(database.dataSource());
    database
        .explorer()
        .task("alice", () -> sessions.logInByUpsert(11, "a"))
        .task("bob", () -> sessions.logInByUpsert(12, "b"))
        .explore()
        .assertSafe();
  }
}
