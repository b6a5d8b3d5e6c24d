package io.locksim.tests.durability;

import static io.locksim.tests.jdbc.EmptyDatabase.execute;
import static io.locksim.tests.jdbc.EmptyDatabase.rows;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/**
 * The program that {@link KillTest} kills. Each writer moves money to its account, one unit to a
 * transaction, and prints its balance after each commit. Meanwhile the main thread runs DDL.
 */
final class KilledWriter {
  static final int WRITERS = 4;

  /** How many of its transfers each writer keeps in the ledger. */
  static final int KEPT = 30;

  private KilledWriter() {}

  /** Takes the URL and the value of {@code innodb_flush_log_at_trx_commit}. */
  public static void main(String[] arguments) throws SQLException {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          System.out.println("failed: " + failure);
          Runtime.getRuntime().halt(1);
        });
    System.out.println("opening");
    Connection connection = DriverManager.getConnection(arguments[0]);
    execute(connection, "SET GLOBAL innodb_flush_log_at_trx_commit = " + arguments[1]);
    for (int i = 1; i <= WRITERS; i++) {
      int writer = i;
      new Thread(() -> transfer(arguments[0], writer)).start();
    }
    while (true)
      execute(
          connection,
          "DROP TABLE IF EXISTS spare",
          "CREATE TABLE spare LIKE steady",
          "ALTER TABLE steady FORCE",
          "RENAME TABLE steady TO swap, spare TO other, swap TO steady, other TO spare");
  }

  private static void transfer(String url, int writer) {
    try (Connection connection = DriverManager.getConnection(url)) {
      connection.setAutoCommit(false);
      long balance =
          Long.parseLong(
              rows(connection, "SELECT balance FROM account WHERE id = " + writer).get(0));
      // Printing fails once the parent is gone.
      while (!System.out.checkError()) {
        balance++;
        execute(
            connection,
            "UPDATE account SET balance = balance + 1 WHERE id = " + writer,
            "INSERT INTO ledger VALUES (" + writer + ", " + balance + ")",
            "DELETE FROM ledger WHERE writer = " + writer + " AND number = " + (balance - KEPT),
            "UPDATE account SET balance = balance - 1 WHERE id = " + -(1 + writer % 2));
        connection.commit();
        System.out.println(writer + " " + balance);
      }
      throw new IllegalStateException("nobody is listening");
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
