package io.locksim.examples.bugs;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;

/** A lost update. */
public final class Warehouse {
  /** Something in stock. */
  @Entity
  @Table(name = "product")
  public static class Product {
    @Id long id;
    int stock;
  }

  private final EntityManagerFactory entities;

  public Warehouse(EntityManagerFactory entities) {
    this.entities = entities;
  }

  /**
   * The bug: the entity is read from a snapshot and written back whole, over whatever was committed
   * in between. REPEATABLE READ does not prevent that in MySQL.
   */
  public void take(long product, int quantity) {
    entities.runInTransaction(manager -> manager.find(Product.class, product).stock -= quantity);
  }

  /** The fix: read the newest row, and lock it. */
  public void takeUnderLock(long product, int quantity) {
    entities.runInTransaction(
        manager ->
            manager.find(Product.class, product, LockModeType.PESSIMISTIC_WRITE).stock -= quantity);
  }
}
