package io.locksim.scenario;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Reads the lock tables of {@code performance_schema} into the lines that scenario files record.
 */
final class LockRows {
  private LockRows() {}

  static List<String> read(
      Connection monitor,
      String database,
      Map<Long, String> namesByThread,
      boolean withMetadataLocks)
      throws SQLException {
    SortedSet<String> rows = new TreeSet<>();
    try (PreparedStatement query =
        monitor.prepareStatement(
            "SELECT THREAD_ID, OBJECT_NAME, INDEX_NAME, LOCK_MODE, LOCK_STATUS, LOCK_DATA FROM performance_schema.data_locks WHERE OBJECT_SCHEMA = ?")) {
      query.setString(1, database);
      for (ResultSet lock = query.executeQuery(); lock.next(); ) {
        String target =
            lock.getString(2) + (lock.getString(3) == null ? "" : "." + lock.getString(3));
        rows.add(
            namesByThread.get(lock.getLong(1))
                + " "
                + target
                + " "
                + lock.getString(4)
                + " "
                + lock.getString(5)
                + (lock.getString(6) == null ? "" : " " + lock.getString(6)));
      }
    }
    if (withMetadataLocks) {
      try (PreparedStatement query =
          monitor.prepareStatement(
              "SELECT OWNER_THREAD_ID, OBJECT_NAME, LOCK_TYPE, LOCK_STATUS FROM performance_schema.metadata_locks WHERE OBJECT_TYPE = 'TABLE' AND OBJECT_SCHEMA = ?")) {
        query.setString(1, database);
        for (ResultSet lock = query.executeQuery(); lock.next(); ) {
          rows.add(
              namesByThread.get(lock.getLong(1))
                  + " "
                  + lock.getString(2)
                  + " MDL "
                  + lock.getString(3)
                  + " "
                  + lock.getString(4));
        }
      }
    }
    // MySQL counts row ids across the whole server, so a recording cannot depend on their values.
    return rows.stream().map(row -> row.replaceAll("0x0000[0-9A-F]{8}$", "<row id>")).toList();
  }
}
