package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.TestDatabase;
import jakarta.persistence.EntityManagerFactory;
import org.junit.jupiter.api.Test;

@LocksimTest(scripts = "bugs/warehouse.sql")
class WarehouseTest {
  @Test
  void twoOrdersLoseAnUpdate(TestDatabase database) {
    try (EntityManagerFactory entities =
        Entities.on(database.dataSource(), Warehouse.Product.class)) {
      Warehouse warehouse = new Warehouse(entities);
      Exploration exploration =
          database
              .explorer()
              .task("alice", () -> warehouse.take(1, 3))
              .task("bob", () -> warehouse.take(1, 4))
              .explore();

      assertThat(Findings.expect(Finding.Kind.ANOMALY, exploration).toString())
          .contains("no serial order", "stock = 3");
    }
  }

  @Test
  void ordersUnderLockAreSafe(TestDatabase database) {
    try (EntityManagerFactory entities =
        Entities.on(database.dataSource(), Warehouse.Product.class)) {
      Warehouse warehouse = new Warehouse(entities);
      database
          .explorer()
          .task("alice", () -> warehouse.takeUnderLock(1, 3))
          .task("bob", () -> warehouse.takeUnderLock(1, 4))
          .explore()
          .assertSafe();
    }
  }
}
