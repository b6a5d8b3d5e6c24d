package io.locksim.engine.lock;

/**
 * One lock on one record at one moment: a row of {@code performance_schema.data_locks}.
 *
 * @param shownWaiting what LOCK_STATUS says. MySQL also shows as waiting each structure that a
 *     transaction has gained since its wait began.
 */
public record LockEntry(
    LockOwner owner,
    long structureId,
    LockSpace space,
    Lockable record,
    LockMode mode,
    LockKind kind,
    boolean waiting,
    boolean shownWaiting,
    Origin origin) {

  /** LOCK_MODE. */
  public String modeText() {
    return mode
        + switch (kind) {
          case TABLE, NEXT_KEY -> "";
          case RECORD -> ",REC_NOT_GAP";
          case GAP -> ",GAP";
          case INSERT_INTENTION ->
              record.isSupremum() ? ",INSERT_INTENTION" : ",GAP,INSERT_INTENTION";
        };
  }

  /** Puts the lock into words. Takes latches, so the lock manager's mutex must not be held. */
  public LockDescription describe() {
    Lockable previous =
        kind == LockKind.TABLE || kind == LockKind.RECORD ? null : space.predecessor(record);
    return new LockDescription(
        space.schemaName(),
        space.tableName(),
        space.indexName(),
        mode,
        kind,
        waiting,
        modeText(),
        space.lockData(record),
        previous == null ? null : space.keyText(previous),
        space.keyText(record),
        origin.text(),
        !(origin instanceof Origin.Indirect));
  }
}
