package io.locksim.examples.bugs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Opposite lock order. */
public final class Bank {
  private final DataSource dataSource;

  public Bank(DataSource dataSource) {
    this.dataSource = dataSource;
  }

  /**
   * The bug: two transfers in opposite directions each lock one account, and wait for the other.
   */
  public void transfer(int from, int to, int amount) throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      connection.setAutoCommit(false);
      withdraw(connection, from, amount);
      deposit(connection, to, amount);
      connection.commit();
    }
  }

  /** The fix: everybody locks the lower id first. */
  public void transferInOrder(int from, int to, int amount) throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      connection.setAutoCommit(false);
      if (from < to) {
        withdraw(connection, from, amount);
        deposit(connection, to, amount);
      } else {
        deposit(connection, to, amount);
        withdraw(connection, from, amount);
      }
      connection.commit();
    }
  }

  private static void withdraw(Connection connection, int account, int amount) throws SQLException {
    try (PreparedStatement update =
        connection.prepareStatement("UPDATE account SET cash = cash - ? WHERE id = ?")) {
      update.setInt(1, amount);
      update.setInt(2, account);
      update.executeUpdate();
    }
  }

  private static void deposit(Connection connection, int account, int amount) throws SQLException {
    try (PreparedStatement update =
        connection.prepareStatement("UPDATE account SET cash = cash + ? WHERE id = ?")) {
      update.setInt(1, amount);
      update.setInt(2, account);
      update.executeUpdate();
    }
  }
}
