package io.locksim.scenario;

import io.locksim.engine.Client;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Wait;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Named connections to one locksim instance, each running its statements on a thread of its own. It
 * learns from the engine when they have all come to rest. One thread drives it; {@link #mutex}
 * guards what the statements' threads report.
 */
public final class Connections implements AutoCloseable {
  /** Opens one more connection. */
  public interface Opener {
    Connection open() throws SQLException;
  }

  private static final class Named {
    final Connection connection;
    final Client client;
    final Actor actor;
    boolean running;
    @Nullable Wait restingIn;
    @Nullable Outcome unreported;

    Named(Connection connection) throws SQLException {
      this.connection = connection;
      client = connection.unwrap(Client.class);
      actor = client.session().actor();
    }

    boolean isAtRest() {
      return !running
          || (restingIn != null
              && restingIn == actor.pendingWait()
              && restingIn.subject() != Wait.Subject.SLEEP);
    }
  }

  private final Opener opener;
  private final ReentrantLock mutex = new ReentrantLock();
  private final Condition changed = mutex.newCondition();
  private final SortedMap<String, Named> byName = new ConcurrentSkipListMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool(Connections::daemon);
  private volatile Runnable endListener = () -> {};

  public Connections(Opener opener) {
    this.opener = opener;
  }

  /** The connections' names, by connection id. */
  public Map<Long, String> names() {
    Map<Long, String> names = new HashMap<>();
    byName.forEach((name, named) -> names.put(named.actor.id(), name));
    return names;
  }

  /** Whether the connection's last statement had not ended when all last came to rest. */
  public boolean isWaiting(String name) {
    Named named = byName.get(name);
    return named != null && locked(() -> named.running);
  }

  /** Starts a statement, on a new connection if the name is new. */
  public void start(String name, String sql, boolean describe) throws SQLException {
    Named named = byName.containsKey(name) ? byName.get(name) : open(name);
    report(() -> named.running = true);
    threads.execute(
        () -> {
          Outcome outcome = outcomeOf(named.connection, sql, describe);
          report(
              () -> {
                named.running = false;
                named.unreported = outcome;
              });
          endListener.run();
        });
  }

  /** The listener runs on a statement's thread, once the statement has ended. */
  public void onEnd(Runnable listener) {
    endListener = listener;
  }

  /**
   * Cancels the statements that are at work, but not those that wait for a lock. For any thread.
   */
  public void cancelRunning() {
    locked(() -> byName.values().stream().filter(named -> !named.isAtRest()).toList())
        .forEach(named -> named.client.cancel());
  }

  /** Makes the connection's wait time out now. */
  public void expireWait(String name) {
    Named named = byName.get(name);
    Wait wait = named == null ? null : named.actor.pendingWait();
    if (wait != null) wait.expire();
  }

  /**
   * Waits until each statement has ended or waits for a lock, and returns those that have ended.
   */
  public SortedMap<String, Outcome> awaitRest() {
    return locked(
        () -> {
          while (!byName.values().stream().allMatch(Named::isAtRest))
            changed.awaitUninterruptibly();
          SortedMap<String, Outcome> ended = new TreeMap<>();
          byName.forEach(
              (name, named) -> {
                if (named.unreported != null) ended.put(name, named.unreported);
                named.unreported = null;
              });
          return ended;
        });
  }

  @Override
  public void close() throws SQLException {
    for (Named named : byName.values()) named.actor.kill();
    for (Named named : byName.values()) named.connection.close();
    threads.shutdown();
  }

  private Named open(String name) throws SQLException {
    Named named = new Named(opener.open());
    named.actor.onWait(() -> report(() -> named.restingIn = named.actor.pendingWait()));
    byName.put(name, named);
    return named;
  }

  /**
   * Even a fault of locksim's own has to be reported, or the driving thread would wait for ever.
   */
  static Outcome outcomeOf(Connection connection, String sql, boolean describe) {
    try {
      return Outcome.of(connection, sql, describe);
    } catch (RuntimeException | Error fault) {
      return new Outcome.Failure(new SQLException(fault.toString(), "HY000", fault));
    }
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "locksim-scenario");
    thread.setDaemon(true);
    return thread;
  }

  private void report(Runnable change) {
    mutex.lock();
    try {
      change.run();
      changed.signalAll();
    } finally {
      mutex.unlock();
    }
  }

  private <T> T locked(Supplier<T> reading) {
    mutex.lock();
    try {
      return reading.get();
    } finally {
      mutex.unlock();
    }
  }
}
