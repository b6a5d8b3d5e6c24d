package io.locksim.scenario;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The lock tables of {@code performance_schema} at one moment.
 *
 * @param lines as scenario files record them
 * @param waiting the connections that wait for a lock of any kind
 */
record LockRows(List<String> lines, Set<String> waiting) {
  static final LockRows NONE = new LockRows(List.of(), Set.of());
  private static final Pattern ROW_ID = Pattern.compile("0x0000[0-9A-F]{8}$");

  private record DataLock(long transaction, String schema, String text, boolean waiting) {}

  static LockRows read(
      Connection monitor,
      String database,
      Map<Long, String> namesByThread,
      boolean withMetadataLocks)
      throws SQLException {
    SortedSet<String> lines = new TreeSet<>();
    Set<String> waiting = new HashSet<>();
    try (Statement query = monitor.createStatement()) {
      // A record lock shows the thread that made it, which may not be its owner. A table lock shows
      // the owner.
      Map<Long, String> owners = new HashMap<>();
      List<DataLock> locks = new ArrayList<>();
      for (ResultSet row =
              query.executeQuery(
                  "SELECT ENGINE_TRANSACTION_ID, THREAD_ID, OBJECT_SCHEMA, OBJECT_NAME, INDEX_NAME, LOCK_MODE, LOCK_STATUS, LOCK_DATA FROM performance_schema.data_locks");
          row.next(); ) {
        String index = row.getString(5);
        String data = row.getString(8);
        String name = namesByThread.get(row.getLong(2));
        if (index == null && name != null) owners.put(row.getLong(1), name);
        locks.add(
            new DataLock(
                row.getLong(1),
                row.getString(3),
                row.getString(4)
                    + (index == null ? "" : "." + index)
                    + " "
                    + row.getString(6)
                    + " "
                    + row.getString(7)
                    + (data == null ? "" : " " + data),
                row.getString(7).equals("WAITING")));
      }
      for (DataLock lock : locks) {
        String owner = owners.get(lock.transaction());
        if (owner == null) continue;
        if (lock.waiting()) waiting.add(owner);
        if (database.equals(lock.schema())) lines.add(owner + " " + lock.text());
      }
      for (ResultSet row =
              query.executeQuery(
                  "SELECT OWNER_THREAD_ID, OBJECT_TYPE, OBJECT_SCHEMA, OBJECT_NAME, LOCK_TYPE, LOCK_STATUS FROM performance_schema.metadata_locks");
          row.next(); ) {
        String owner = namesByThread.get(row.getLong(1));
        if (owner == null) continue;
        if (row.getString(6).equals("PENDING")) waiting.add(owner);
        if (withMetadataLocks
            && row.getString(2).equals("TABLE")
            && database.equals(row.getString(3))
            && !row.getString(4).startsWith("#sql"))
          lines.add(
              owner + " " + row.getString(4) + " MDL " + row.getString(5) + " " + row.getString(6));
      }
    }
    // MySQL counts row ids across the whole server, so a recording cannot depend on their values.
    return new LockRows(
        lines.stream().map(line -> ROW_ID.matcher(line).replaceAll("<row id>")).toList(), waiting);
  }
}
