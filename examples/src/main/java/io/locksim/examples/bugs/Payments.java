package io.locksim.examples.bugs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;

/**
 * Three inserts of one key. A payment's id is inserted first, so that an order is not charged
 * twice.
 */
public final class Payments {
  private final DataSource dataSource;

  public Payments(DataSource dataSource) {
    this.dataSource = dataSource;
  }

  /**
   * The bug: while one attempt holds the id, two more wait for a shared lock on it. If the first is
   * declined and rolls back, both inherit a lock on the gap, and each then keeps the other's insert
   * out.
   */
  public void pay(int order, BooleanSupplier charge) throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      connection.setAutoCommit(false);
      claimAndCharge(connection, order, charge);
    }
  }

  /** The fix: attempts queue on the order's row, which no rollback takes away. */
  public void payUnderLock(int order, BooleanSupplier charge) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement lock =
            connection.prepareStatement("SELECT id FROM purchase WHERE id = ? FOR UPDATE")) {
      connection.setAutoCommit(false);
      lock.setInt(1, order);
      lock.execute();
      claimAndCharge(connection, order, charge);
    }
  }

  private static void claimAndCharge(Connection connection, int order, BooleanSupplier charge)
      throws SQLException {
    try (PreparedStatement claim =
        connection.prepareStatement("INSERT IGNORE INTO payment VALUES (?)")) {
      claim.setInt(1, order);
      if (claim.executeUpdate() == 1 && charge.getAsBoolean()) {
        connection.commit();
      } else {
        connection.rollback();
      }
    }
  }
}
