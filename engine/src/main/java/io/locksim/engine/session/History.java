package io.locksim.engine.session;

/** What a session remembers of its earlier statements. For the session's thread alone. */
public final class History {
  /** LAST_INSERT_ID(). */
  public long lastInsertId;

  /** Whether the running statement has called LAST_INSERT_ID(value), which it then reports. */
  public boolean insertIdSet;

  /** ROW_COUNT(): -1 after a query. */
  public long rowCount = -1;

  /** FOUND_ROWS(). */
  public long foundRows;

  /** Whether the client counts the rows that a write found, rather than those that it changed. */
  public boolean countsFoundRows = true;

  History() {}
}
