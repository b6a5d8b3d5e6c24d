package io.locksim.engine.dml;

import io.locksim.engine.catalog.AutoIncrement;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.session.History;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.variable.SystemVariables;
import org.jspecify.annotations.Nullable;

/**
 * Hands out one statement's AUTO_INCREMENT values. It reserves them in blocks, as InnoDB does, and
 * what it does not use is lost. For one thread.
 */
final class AutoValues {
  private static final int LARGEST_DOUBLING = 16;

  private final Table table;
  private final int column;
  private final Session session;

  /** The statement's number of rows, or 0 if that is not known. */
  private final long rowCount;

  private long blockStart;
  private long next;
  private long left;
  private int reservations;
  private long rowsAtFirstNeed;
  private boolean followsInsertId;
  private boolean generatedForRow;

  /** How many values the present row has taken or passed over. */
  private long usedByRow;

  private long firstGenerated;

  /** The last row, even if it was ignored or changed nothing. */
  private @Nullable Object @Nullable [] lastRow;

  AutoValues(Table table, int column, Session session, long rowCount) {
    this.table = table;
    this.column = column;
    this.session = session;
    this.rowCount = rowCount;
  }

  /** A value that was given raises the counter, but only once its row is written. */
  static void noteWritten(Table table, @Nullable Object[] row, Session session) {
    int column = table.autoIncrementColumn();
    if (column < 0 || !(row[column] instanceof Number value)) return;
    long given = value.longValue();
    if (given <= 0 && !table.columns().get(column).type().usesAllBits()) return;
    long next =
        AutoIncrement.firstInSeries(
            given + 1,
            session.get(SystemVariables.AUTO_INCREMENT_INCREMENT),
            session.get(SystemVariables.AUTO_INCREMENT_OFFSET));
    boolean wrapped = Long.compareUnsigned(next, given) <= 0;
    table.identity().autoIncrement().raiseAbove(wrapped ? given : next - 1);
  }

  void beginRow(@Nullable Object[] row) {
    generatedForRow = false;
    usedByRow = 0;
    lastRow = row;
  }

  /**
   * An upsert is about to write this in place of the row that it began. If it assigns the column,
   * it may use that row's value, but no other of the block.
   */
  void updating(@Nullable Object[] row, boolean assignsColumn) {
    lastRow = row;
    if (generatedForRow && assignsColumn && row[column] instanceof Number assigned) {
      long step = session.get(SystemVariables.AUTO_INCREMENT_INCREMENT);
      long value = assigned.longValue();
      if (value == next - step) usedByRow = 0;
      else if (value >= blockStart && value < next + left * step)
        throw WriteErrors.AUTO_INCREMENT_CONFLICT.error();
    }
    takeBack();
  }

  /** Gives the row a value, unless it brings one. */
  void fill(@Nullable Object[] row, long rowNumber) {
    if (column < 0) return;
    long step = session.get(SystemVariables.AUTO_INCREMENT_INCREMENT);
    Number given = (Number) row[column];
    generatedForRow =
        given == null
            || (given.doubleValue() == 0 && !session.sqlModes().has(SqlMode.NO_AUTO_VALUE_ON_ZERO));
    if (given != null && !generatedForRow) {
      if (left > 0 && given.longValue() >= next)
        skip(Math.min(left, (given.longValue() - next) / step + 1), step);
      return;
    }
    if (left == 0) reserve(rowNumber, step);
    SqlType type = table.columns().get(column).type();
    // Past the type's end a new statement tries the greatest value again, which is a duplicate.
    boolean pastTheEnd = type.kind().isInteger() && Long.compareUnsigned(next, type.maximum()) > 0;
    if (next == -1 || (pastTheEnd && firstGenerated != 0))
      throw WriteErrors.AUTO_INCREMENT_EXHAUSTED.error();
    long value = pastTheEnd ? type.maximum() : next;
    row[column] = type.carrier() == Carrier.DOUBLE ? (Object) (double) value : (Object) value;
    skip(1, step);
  }

  /** The row was not inserted, so the next one gets the values that it used. */
  void takeBack() {
    skip(-usedByRow, session.get(SystemVariables.AUTO_INCREMENT_INCREMENT));
    generatedForRow = false;
  }

  /** The row was inserted or, if {@code inserted} is false, updated in place of one. */
  void written(@Nullable Object[] row, boolean inserted) {
    if (column < 0 || !(row[column] instanceof Number value)) return;

    if (inserted && generatedForRow && firstGenerated == 0) firstGenerated = value.longValue();
    if (inserted && !generatedForRow) session.lockManager().observer().counting(table.identity());
    noteWritten(table, row, session);
  }

  /** Sets LAST_INSERT_ID(), and returns the id that the client is told. */
  long finish(boolean tellsLastRow) {
    History history = session.history();
    if (firstGenerated != 0) history.lastInsertId = firstGenerated;
    if (firstGenerated != 0 || history.insertIdSet) return history.lastInsertId;
    return tellsLastRow && column >= 0 && lastRow != null && lastRow[column] instanceof Number id
        ? id.longValue()
        : 0;
  }

  /** Starts another statement. What is left of the block is lost. */
  void restart() {
    blockStart = 0;
    next = 0;
    left = 0;
    reservations = 0;
    followsInsertId = false;
    firstGenerated = 0;
    lastRow = null;
  }

  private void reserve(long rowNumber, long step) {
    AutoIncrement counter = table.identity().autoIncrement();
    long offset = session.get(SystemVariables.AUTO_INCREMENT_OFFSET);
    long forced = session.get(SystemVariables.INSERT_ID);
    session.lockManager().observer().counting(table.identity());
    if (forced != 0) {
      session.variables().set(SystemVariables.INSERT_ID, 0L);
      left = 1;
      next = forced;
      followsInsertId = true;
    } else if (followsInsertId) {
      left = Integer.MAX_VALUE;
      next = AutoIncrement.firstInSeries(blockStart + 1, step, offset);
    } else if (!table.isTransactional()) {
      // It has one writer at a time, so only a row that is written need use a value up.
      left = Integer.MAX_VALUE;
      next = AutoIncrement.firstInSeries(counter.peek(), step, offset);
    } else {
      if (reservations == 0) rowsAtFirstNeed = rowNumber;
      left =
          rowCount > 0
              ? rowCount - (rowNumber - rowsAtFirstNeed)
              : Math.min(0xFFFF, 1L << Math.min(reservations, LARGEST_DOUBLING));
      reservations++;
      next = counter.reserve(left, step, offset);
    }
    blockStart = next;
  }

  private void skip(long values, long step) {
    next += values * step;
    left -= values;
    usedByRow += values;
  }
}
