package io.locksim.engine.lock;

/** What a lock covers. */
public enum LockKind {
  TABLE,
  /** The record alone. */
  RECORD,
  /** The space before the record. */
  GAP,
  /** The record and the space before it. */
  NEXT_KEY,
  /** The wish to insert into the space before the record. It is stored only if it has to wait. */
  INSERT_INTENTION;

  /**
   * Rule 1: whether a request of this kind waits for another's lock, given that the modes clash.
   */
  public boolean waitsFor(LockKind other, boolean onSupremum) {
    return switch (this) {
      case TABLE -> true;
      case GAP -> false;
      case RECORD, NEXT_KEY -> !onSupremum && other.coversRecord();
      case INSERT_INTENTION -> other.coversGap();
    };
  }

  public boolean coversRecord() {
    return this == RECORD || this == NEXT_KEY;
  }

  public boolean coversGap() {
    return this == GAP || this == NEXT_KEY;
  }
}
