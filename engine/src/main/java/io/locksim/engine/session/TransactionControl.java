package io.locksim.engine.session;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.txn.Participant;
import io.locksim.engine.txn.Transaction;
import io.locksim.engine.txn.TransactionSystem;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A session's transaction as SQL sees it: when it begins and ends, and its savepoints. The engine's
 * {@link Transaction} starts only at the first use of a table. For the session's thread alone.
 */
public final class TransactionControl {
  /** The undo position is negative if no table had been used when the savepoint was set. */
  private record Savepoint(String name, int undoPosition, long metadataMark) {}

  private final Session session;
  private final TransactionSystem system;
  private final Participant participant;
  private final List<Savepoint> savepoints = new ArrayList<>(0);
  private boolean explicit;
  private @Nullable Transaction aside;
  private int statementStart;

  /** See {@link #keepForNextStatement}. */
  private @Nullable Object kept;

  /**
   * The characteristics of this transaction or, between two, of the next; null for the session's.
   */
  private @Nullable Isolation isolation;

  private @Nullable Boolean readOnly;

  TransactionControl(Session session, TransactionSystem system, Participant participant) {
    this.session = session;
    this.system = system;
    this.participant = participant;
  }

  /** Whether a transaction outlasts its statement: after BEGIN, or with autocommit off. */
  public boolean isMultiStatement() {
    return explicit || !session.get(SystemVariables.AUTOCOMMIT);
  }

  /** Whether a transaction is under way. */
  public boolean isActive() {
    return explicit || participant.current() != null;
  }

  /** The engine's transaction, if it has started. Any thread may ask. */
  public @Nullable Transaction current() {
    return participant.current();
  }

  public Isolation isolation() {
    return isolation != null ? isolation : session.get(SystemVariables.TRANSACTION_ISOLATION);
  }

  public boolean isReadOnly() {
    return readOnly != null ? readOnly : session.get(SystemVariables.TRANSACTION_READ_ONLY);
  }

  /** SET TRANSACTION ISOLATION LEVEL, without SESSION. */
  public void setNextIsolation(Isolation level) {
    if (isActive()) throw LockErrors.TRANSACTION_IN_PROGRESS.error();
    isolation = level;
  }

  public void setNextReadOnly(boolean only) {
    if (isActive()) throw LockErrors.TRANSACTION_IN_PROGRESS.error();
    readOnly = only;
  }

  /** Called when the session's own characteristics are set, which between transactions win. */
  public void sessionCharacteristicsChanged() {
    if (!isActive()) forgetCharacteristics();
  }

  public void begin(boolean consistentSnapshot, @Nullable Boolean only) {
    if (isActive()) {
      endKeepingCharacteristics(true);
    } else {
      // Statements that used no InnoDB table may have left these, but SET TRANSACTION still stands.
      savepoints.clear();
      session.metadataLocks().releaseAll(LockDuration.TRANSACTION);
    }
    explicit = true;
    if (only != null) readOnly = only;
    fixCharacteristics();
    if (!consistentSnapshot) return;
    Transaction transaction = transaction();
    if (isolation == Isolation.REPEATABLE_READ) {
      transaction.readView();
    } else {
      session.warn(LockErrors.SNAPSHOT_IGNORED);
    }
  }

  /** COMMIT or ROLLBACK AND CHAIN. */
  public void chain(boolean commit) {
    endKeepingCharacteristics(commit);
    begin(false, null);
  }

  /**
   * A transaction that directly follows another is like it, whatever the session's variables say by
   * now.
   */
  private void endKeepingCharacteristics(boolean commit) {
    Isolation level = isolation();
    boolean only = isReadOnly();
    if (commit) {
      commit();
    } else {
      rollback();
    }
    isolation = level;
    readOnly = only;
  }

  public void commit() {
    Transaction transaction = current();
    try {
      if (transaction != null && transaction.hasChanges()) {
        system.locks().throwIfVictim(transaction);
        session.tables().awaitCommitPermission();
      }
      if (transaction != null) transaction.commit();
    } finally {
      if (transaction != null && current() == transaction) transaction.rollbackAsVictim();
      ended();
    }
  }

  public void rollback() {
    Transaction transaction = current();
    if (transaction != null) {
      if (transaction.changedNonTransactionalTable()) session.warn(LockErrors.INCOMPLETE_ROLLBACK);
      transaction.rollback();
    }
    ended();
  }

  public void setSavepoint(String name) {
    if (!isMultiStatement()) return;
    int old = find(name);
    if (old >= 0) savepoints.remove(old);
    Transaction transaction = current();
    savepoints.add(
        new Savepoint(
            name,
            transaction == null ? -1 : transaction.savepoint(),
            session.metadataLocks().mark()));
  }

  /** Row locks stay, unless InnoDB did not know of the transaction when the savepoint was set. */
  public void rollbackTo(String name) {
    int place = require(name);
    Savepoint savepoint = savepoints.get(place);
    savepoints.subList(place + 1, savepoints.size()).clear();
    Transaction transaction = current();
    if (transaction != null && transaction.changedNonTransactionalTable())
      session.warn(LockErrors.INCOMPLETE_ROLLBACK);
    if (transaction != null && savepoint.undoPosition() < 0) {
      transaction.rollback();
    } else if (transaction != null) {
      transaction.rollbackTo(savepoint.undoPosition());
    }
    if (transaction == null || !transaction.holdsLocks())
      session.metadataLocks().releaseSince(savepoint.metadataMark());
  }

  public void releaseSavepoint(String name) {
    savepoints.subList(require(name), savepoints.size()).clear();
  }

  /**
   * Holds a statement's working objects until the transaction ends or another's take their place. A
   * batch runs one plan over and over, and making them anew is much of what a row would cost.
   */
  public void keepForNextStatement(Object workingObjects) {
    kept = workingObjects;
  }

  public @Nullable Object kept() {
    return kept;
  }

  Transaction transaction() {
    Transaction transaction = current();
    if (transaction != null) return transaction;
    fixCharacteristics();
    statementStart = 0;
    return system.begin(participant, isolation(), session.startMicros());
  }

  boolean hasIrrevocableChanges() {
    return aside != null && aside.hasChanges();
  }

  Transaction aside() {
    if (aside == null) aside = system.beginAside(participant);
    return aside;
  }

  void beginStatement() {
    Transaction transaction = current();
    statementStart = transaction == null ? 0 : transaction.savepoint();
  }

  /** Under wound-wait, a transaction may have been chosen as a victim while it was not waiting. */
  void throwIfVictim() {
    Transaction transaction = current();
    if (transaction != null) system.locks().throwIfVictim(transaction);
  }

  void statementSucceeded() {
    endStatement();
    if (isMultiStatement() || current() == null) return;
    session.server().observer().beforeAutocommit(session);
    commit();
  }

  /** Undoes the statement alone, unless it was a deadlock's victim. */
  void statementFailed(boolean deadlock) {
    Transaction transaction = current();
    try {
      if (deadlock || (!isMultiStatement() && transaction != null)) {
        if (transaction != null && deadlock) transaction.rollbackAsVictim();
        rollback();
      } else if (transaction != null) {
        transaction.rollbackTo(Math.min(statementStart, transaction.savepoint()));
      }
    } finally {
      endStatement();
    }
  }

  private void endStatement() {
    Transaction finished = aside;
    aside = null;
    if (finished != null) {
      if (finished.hasChanges() && isMultiStatement()) transaction().noteNonTransactionalChange();
      finished.commit();
    }
    Transaction transaction = current();
    if (transaction != null) transaction.endStatement();
  }

  private void fixCharacteristics() {
    isolation = isolation();
    readOnly = isReadOnly();
  }

  private void forgetCharacteristics() {
    isolation = null;
    readOnly = null;
  }

  private void ended() {
    kept = null;
    explicit = false;
    forgetCharacteristics();
    savepoints.clear();
    session.metadataLocks().releaseAll(LockDuration.TRANSACTION);
  }

  private int require(String name) {
    int place = find(name);
    if (place < 0) throw LockErrors.NO_SUCH_SAVEPOINT.error(name);
    return place;
  }

  private int find(String name) {
    for (int i = savepoints.size() - 1; i >= 0; i--) {
      if (savepoints.get(i).name().equalsIgnoreCase(name)) return i;
    }
    return -1;
  }
}
