package io.locksim.engine.txn;

import io.locksim.engine.lock.LockManager;
import io.locksim.engine.lock.Origin;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Mutex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Numbers commits and purges behind them. Thread-safe: {@link #commitMutex} orders commits and
 * guards the list of participants, and whoever holds {@link #purgeMutex} is the one purger.
 */
public final class TransactionSystem {
  /** MySQL's ids start well above zero too; a small one would look like a connection id. */
  private static final long FIRST_ID = 1800;

  private final LockManager locks;
  private final Journal journal;
  private final AtomicLong lastId = new AtomicLong(FIRST_ID);
  private final Mutex commitMutex = new Mutex();
  private final ReentrantLock purgeMutex = new ReentrantLock();

  /** Committed transactions whose versions are not purged yet, oldest first. */
  private final Queue<Transaction> history = new ConcurrentLinkedQueue<>();

  private volatile Participant[] participants = {};
  private volatile long lastCommit;

  /** Whether a transaction has begun, or committed changes, since purge last looked. */
  private volatile boolean purgeDue;

  public TransactionSystem(LockManager locks, Journal journal) {
    this.locks = locks;
    this.journal = journal;
  }

  public LockManager locks() {
    return locks;
  }

  public Participant join(Actor actor, Supplier<Origin> statement) {
    Participant participant = new Participant(actor, statement);
    commitMutex.lock();
    try {
      Participant[] more = Arrays.copyOf(participants, participants.length + 1);
      more[more.length - 1] = participant;
      participants = more;
    } finally {
      commitMutex.unlock();
    }
    return participant;
  }

  public void leave(Participant participant) {
    commitMutex.lock();
    try {
      List<Participant> rest = new ArrayList<>(Arrays.asList(participants));
      rest.remove(participant);
      participants = rest.toArray(new Participant[0]);
    } finally {
      commitMutex.unlock();
    }
  }

  public Transaction begin(Participant participant, Isolation isolation, long startMicros) {
    assert participant.current == null;
    Transaction transaction = new Transaction(this, participant, isolation, startMicros);
    participant.current = transaction;
    if (!purgeDue && !history.isEmpty()) purgeDue = true;
    return transaction;
  }

  /**
   * A transaction beside the session's own, for a statement's changes to non-transactional tables.
   */
  public Transaction beginAside(Participant participant) {
    return new Transaction(this, participant, Isolation.READ_UNCOMMITTED, 0);
  }

  /** The sessions' transactions, in the order in which the sessions connected. */
  public List<Transaction> active() {
    List<Transaction> active = new ArrayList<>();
    for (Participant participant : participants) {
      Transaction transaction = participant.current;
      if (transaction != null) active.add(transaction);
    }
    return active;
  }

  /** Spends a commit number, so that the views open now are older than whatever is given it. */
  public long nextCommitNumber() {
    commitMutex.lock();
    try {
      long number = lastCommit + 1;
      lastCommit = number;
      return number;
    } finally {
      commitMutex.unlock();
    }
  }

  public long lastId() {
    return lastId.get();
  }

  /** The number of committed transactions that purge has yet to reach. */
  public int historyLength() {
    return history.size();
  }

  /**
   * Purges what no view needs. If another thread is at it, that one takes on the work. MySQL's
   * purge lags, so the mere end of one reader among several leaves it to the next transaction.
   */
  public void purge(Actor actor) {
    if (!history.isEmpty() && (purgeDue || oldestView() == Participant.NO_VIEW)) purgeNow(actor);
  }

  /** The same without the lag, for a scheduler that picks the moment itself. */
  public void purgeNow(Actor actor) {
    purgeDue = false;
    while (hasPurgeableHistory() && purgeMutex.tryLock()) {
      try {
        long horizon = horizon();
        for (Transaction oldest = history.peek();
            oldest != null && oldest.commitNumber <= horizon;
            oldest = history.peek()) {
          history.remove();
          List<Version> versions = oldest.undoLog();
          for (int i = 0; i < versions.size(); i++)
            versions.get(i).store.purge(versions.get(i), actor);
          versions.clear();
        }
      } finally {
        purgeMutex.unlock();
      }
    }
  }

  long nextId() {
    return lastId.incrementAndGet();
  }

  /** Opens a view at the last commit. The second look keeps purge from passing it meanwhile. */
  long pinLastCommit(Participant participant) {
    long number;
    do {
      number = lastCommit;
      participant.viewNumber = number;
    } while (number != lastCommit);
    return number;
  }

  void commit(Transaction transaction) {
    if (journal == Journal.NONE) {
      publish(transaction);
    } else {
      journal.commit(
          Collections.unmodifiableList(transaction.undoLog()), () -> publish(transaction));
    }
  }

  private void publish(Transaction transaction) {
    commitMutex.lock();
    try {
      transaction.commitNumber = lastCommit + 1;
      lastCommit = transaction.commitNumber;
      history.add(transaction);
      purgeDue = true;
    } finally {
      commitMutex.unlock();
    }
  }

  private boolean hasPurgeableHistory() {
    Transaction oldest = history.peek();
    return oldest != null && oldest.commitNumber <= horizon();
  }

  /** The last commit that every view sees, now and later. */
  private long horizon() {
    long committed = lastCommit;
    return Math.min(committed, oldestView());
  }

  private long oldestView() {
    long oldest = Participant.NO_VIEW;
    for (Participant participant : participants) oldest = Math.min(oldest, participant.viewNumber);
    return oldest;
  }
}
