package io.locksim.engine.session;

import io.locksim.engine.btree.TreeStatistics;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Storage;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.lock.OwnerLocks;
import io.locksim.engine.mdl.MetadataLockManager;
import io.locksim.engine.txn.TransactionSystem;
import io.locksim.engine.variable.Variables;
import io.locksim.engine.wait.Actor;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The shared parts of an instance. Thread-safe: {@link #catalogMutex} orders changes of the
 * catalog.
 */
public final class Server {
  private final Settings settings;
  private final Persistence persistence;
  private final Variables globals = new Variables();
  private final DeadlockLog deadlocks = new DeadlockLog(globals);
  private final MetadataLockManager metadataLocks = new MetadataLockManager();
  private final TransactionSystem transactions;
  private final Storage storage;
  private final Map<Long, Session> sessions = new ConcurrentSkipListMap<>();
  private final AtomicLong lastConnectionId = new AtomicLong();
  private final ReentrantLock catalogMutex = new ReentrantLock();
  private volatile Catalog catalog = Catalog.EMPTY;
  private volatile Observer observer = Observer.NONE;

  public Server(Settings settings, Persistence persistence, TreeStatistics statistics) {
    this.settings = settings;
    this.persistence = persistence;
    LockManager locks = new LockManager(settings.compat(), settings.deadlockPolicy(), deadlocks);
    transactions = new TransactionSystem(locks, persistence.journal());
    storage = new Storage(settings.pageCapacity(), locks, statistics);
  }

  public Settings settings() {
    return settings;
  }

  public Persistence persistence() {
    return persistence;
  }

  public Variables globals() {
    return globals;
  }

  public DeadlockLog deadlocks() {
    return deadlocks;
  }

  public LockManager locks() {
    return transactions.locks();
  }

  public MetadataLockManager metadataLocks() {
    return metadataLocks;
  }

  public TransactionSystem transactions() {
    return transactions;
  }

  public Storage storage() {
    return storage;
  }

  public Catalog catalog() {
    return catalog;
  }

  public Observer observer() {
    return observer;
  }

  public void observe(Observer replacement) {
    observer = replacement;
  }

  /** The row locks of every transaction, at one moment. */
  public List<OwnerLocks> lockSnapshot() {
    return locks().snapshot(transactions::active);
  }

  /** By connection id. */
  public Collection<Session> sessions() {
    return Collections.unmodifiableCollection(sessions.values());
  }

  public @Nullable Session session(long connectionId) {
    return sessions.get(connectionId);
  }

  /** Opens a session. {@code disconnect} is how KILL, from another thread, closes it. */
  public Session open(Runnable disconnect) {
    return new Session(
        this, new Actor(lastConnectionId.incrementAndGet(), settings.scheduler()), disconnect);
  }

  /** Lets others see and kill a session, once its connection is built. */
  public void admit(Session session) {
    sessions.put(session.id(), session);
  }

  void forget(Session session) {
    sessions.remove(session.id());
  }

  /**
   * Publishes a changed catalog, whole or not at all. The caller holds exclusive metadata locks on
   * the names that change, and the change itself must not wait.
   */
  public void changeCatalog(UnaryOperator<Catalog> change) {
    catalogMutex.lock();
    try {
      Catalog after = change.apply(catalog);
      persistence.changeCatalog(catalog, after, () -> publish(after));
    } finally {
      catalogMutex.unlock();
    }
  }

  private void publish(Catalog after) {
    long commitNumber = transactions.nextCommitNumber();
    for (Table table : after.tables()) table.publish(commitNumber);
    catalog = after;
  }
}
