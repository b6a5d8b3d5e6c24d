package io.locksim.engine.txn;

import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transaction. Its session's thread owns it. Other threads read the volatile fields, and read
 * the rest only while it waits or to report on it.
 */
public final class Transaction extends LockOwner {
  static final long UNCOMMITTED = Long.MAX_VALUE;

  private final TransactionSystem system;
  private final Participant participant;
  private final Isolation isolation;
  private final long startMicros;
  private final List<Version> undoLog = new ArrayList<>(0);
  private long id;
  private long age;
  private int rowChanges;
  private boolean changedNonTransactionalTable;
  private @Nullable ReadView view;
  volatile long commitNumber = UNCOMMITTED;

  Transaction(
      TransactionSystem system, Participant participant, Isolation isolation, long startMicros) {
    super(participant.actor);
    this.system = system;
    this.participant = participant;
    this.isolation = isolation;
    this.startMicros = startMicros;
  }

  public Isolation isolation() {
    return isolation;
  }

  public long startMicros() {
    return startMicros;
  }

  public boolean isCommitted() {
    return commitNumber != UNCOMMITTED;
  }

  public boolean hasChanges() {
    return !undoLog.isEmpty();
  }

  /** 0 until it first locks something. */
  @Override
  public long id() {
    return id;
  }

  @Override
  public long age() {
    return age;
  }

  @Override
  public Origin statement() {
    return participant.statement.get();
  }

  @Override
  public int undoCount() {
    return rowChanges;
  }

  @Override
  public boolean changedNonTransactionalTable() {
    return changedNonTransactionalTable;
  }

  public void noteNonTransactionalChange() {
    changedNonTransactionalTable = true;
  }

  @Override
  public boolean locksGaps() {
    return isolation.locksGaps();
  }

  /** Gives it an id, before its first lock. */
  public void identify() {
    if (id != 0) return;
    id = system.nextId();
    age = participant.retryAge != 0 ? participant.retryAge : id;
    participant.retryAge = 0;
  }

  /** The view for a snapshot read, which the first such read opens. */
  public ReadView readView() {
    if (isolation == Isolation.READ_UNCOMMITTED) return ReadView.NEWEST;
    if (view == null) view = new ReadView(this, system.pinLastCommit(participant));
    return view;
  }

  /** The view, if one is open. */
  public @Nullable ReadView openView() {
    return view;
  }

  public void endStatement() {
    setCheckedConstraint(false);
    if (!locksGaps()) closeView();
  }

  /** A point to which {@link #rollbackTo} can go back. */
  public int savepoint() {
    return undoLog.size();
  }

  /** Undoes the changes made since a savepoint, and keeps all locks. */
  public void rollbackTo(int savepoint) {
    undo(savepoint, true);
  }

  /** If the journal fails, this rolls back and throws. */
  public void commit() {
    try {
      if (hasChanges()) system.commit(this);
    } finally {
      if (isCommitted()) {
        end();
      } else {
        rollback();
      }
    }
  }

  public void rollback() {
    undo(0, false);
    end();
  }

  /**
   * Rolls back, and leaves its age to the session's next transaction, so that a retry cannot
   * starve.
   */
  public void rollbackAsVictim() {
    participant.retryAge = age;
    rollback();
  }

  List<Version> undoLog() {
    return undoLog;
  }

  void logUndo(Version version) {
    undoLog.add(version);
    if (version.store.isClustered()) rowChanges++;
  }

  private void undo(int savepoint, boolean goesOn) {
    for (int i = undoLog.size() - 1; i >= savepoint; i--) {
      Version version = undoLog.remove(i);
      version.store.undo(version, goesOn);
      if (version.store.isClustered()) rowChanges--;
    }
  }

  private void end() {
    closeView();
    system.locks().releaseAll(this);
    if (participant.current == this) participant.current = null;
  }

  private void closeView() {
    if (view == null) return;
    view = null;
    participant.viewNumber = Participant.NO_VIEW;
  }
}
