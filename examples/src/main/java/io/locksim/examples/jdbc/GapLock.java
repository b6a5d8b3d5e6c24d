package io.locksim.examples.jdbc;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A locking read that finds no row still locks the gap where the row would be. */
public final class GapLock {
  private GapLock() {}

  public static void main(String[] args) throws SQLException {
    run("jdbc:locksim:mem:shop?retain=false").forEach(System.out::println);
  }

  /** Returns what happened, a line for each step. */
  static List<String> run(String url) throws SQLException {
    List<String> report = new ArrayList<>();
    try (Connection reader = DriverManager.getConnection(url);
        Connection writer = DriverManager.getConnection(url);
        Statement reading = reader.createStatement();
        PreparedStatement insert = writer.prepareStatement("INSERT INTO item VALUES (?)")) {
      reading.execute("CREATE TABLE item (id INT PRIMARY KEY)");
      reading.execute("INSERT INTO item VALUES (10), (20)");

      reader.setAutoCommit(false);
      reading.execute("SELECT * FROM item WHERE id = 15 FOR UPDATE");
      try (ResultSet locks =
          reading.executeQuery(
              "SELECT lock_mode, lock_data FROM performance_schema.data_locks WHERE lock_type = 'RECORD'")) {
        while (locks.next())
          report.add("the reader holds " + locks.getString(1) + " before " + locks.getString(2));
      }

      insert.setQueryTimeout(1);
      report.add(tryToInsert(insert, 25));
      report.add(tryToInsert(insert, 12));
      reader.commit();
      report.add(tryToInsert(insert, 12));
    }
    return report;
  }

  private static String tryToInsert(PreparedStatement insert, int id) throws SQLException {
    insert.setInt(1, id);
    try {
      insert.executeUpdate();
      return id + " is inserted";
    } catch (SQLTimeoutException e) {
      return id + " has to wait";
    }
  }
}
