package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@LocksimTest(scripts = "bugs/page-views.sql")
class PageViewsTest {
  @Test
  void firstViewsOfTwoPagesDeadlock(TestDatabase database) {
    PageViews views = new PageViews(database.dataSource());
    Exploration exploration =
        database
            .explorer()
            .task("first", () -> views.count("/blog"))
            .task("second", () -> views.count("/docs"))
            .explore();

    assertThat(Findings.expect(Finding.Kind.DEADLOCK, exploration).toString())
        .contains("to lock a row that is missing");
  }

  @Test
  void upsertsAreSafe(TestDatabase database) {
    PageViews views = new PageViews(database.dataSource());
    database
        .explorer()
        .task("first", () -> views.countByUpsert("/blog"))
        .task("second", () -> views.countByUpsert("/docs"))
        .task("third", () -> views.countByUpsert("/docs"))
        .explore()
        .assertSafe();
  }
}
