package io.locksim.testing.internal;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.session.Observer;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The actors of one test. Thread-safe: {@link #mutex} guards the performers and their performances.
 * A performer comes to rest only under it, so while it is held, one that is seen to rest can be
 * woken only by one that is seen not to.
 */
public final class Stage implements Observer, AutoCloseable {
  final ReentrantLock mutex = new ReentrantLock();
  final Condition changed = mutex.newCondition();

  private final Sandbox sandbox;
  private final Map<String, Performer> performers = new LinkedHashMap<>();

  /** Who used each connection last. */
  private final Map<Long, Performer> users = new ConcurrentHashMap<>();

  private final AtomicLong progress = new AtomicLong();

  public Stage(Sandbox sandbox) {
    this.sandbox = sandbox;
    sandbox.instance().server().observe(this);
  }

  public Performer performer(String name) {
    mutex.lock();
    try {
      return performers.computeIfAbsent(name, key -> new Performer(key, this, sandbox));
    } finally {
      mutex.unlock();
    }
  }

  /** A number that changes with every statement of the instance. */
  public long progress() {
    return progress.get();
  }

  /** The performer's name, or else the id. */
  public String nameOf(long connection) {
    Performer user = users.get(connection);
    return user == null ? "connection " + connection : user.name();
  }

  /**
   * Waits until every performer is idle or rests in a lock wait, and then takes a look that nothing
   * disturbs.
   */
  public <T> T atRest(Supplier<T> look) {
    Watchdog watchdog = new Watchdog(Watchdog.DEFAULT_PATIENCE);
    mutex.lock();
    try {
      for (Performer moving = firstMoving(); moving != null; moving = firstMoving()) {
        if (changed.awaitNanos(Watchdog.PAUSE_NANOS) > 0 || moving.isSleeping()) continue;
        if (watchdog.isStuck(moving.thread(), progress()))
          throw Watchdog.blame("Actor " + moving.name(), moving.thread());
      }
      return look.get();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while an actor was running", interruption);
    } finally {
      mutex.unlock();
    }
  }

  /**
   * Closes the performers' own connections, and lets the application code run out that this frees.
   *
   * @throws AssertionError for a failure that the test has not looked at
   */
  public void finish() {
    List<Performer> all = atRest(() -> List.copyOf(performers.values()));
    for (Performer performer : all) performer.requireNoUnseenFailure();
    for (Performer performer : all) performer.closeConnection();
    atRest(() -> all);
  }

  @Override
  public void close() {
    mutex.lock();
    try {
      performers.values().forEach(Performer::dismiss);
    } finally {
      mutex.unlock();
    }
  }

  @Override
  public void beforeStatement(Session session, Request request) {
    progress.incrementAndGet();
    Performer performer = Performer.ofThisThread(this);
    if (performer == null) {
      users.remove(session.id());
    } else {
      users.put(session.id(), performer);
      performer.uses(session, request);
    }
  }

  @Override
  public void succeeded(Session session, Result result) {
    progress.incrementAndGet();
  }

  @Override
  public void failed(Session session, SqlError error) {
    progress.incrementAndGet();
    Performer performer = Performer.ofThisThread(this);
    if (performer != null) performer.met(error);
  }

  @Override
  public void closed(Session session) {
    users.remove(session.id());
  }

  List<Long> connectionsOf(Performer performer) {
    return users.keySet().stream().filter(id -> users.get(id) == performer).sorted().toList();
  }

  void update(Runnable change) {
    mutex.lock();
    try {
      change.run();
      changed.signalAll();
    } finally {
      mutex.unlock();
    }
  }

  private @Nullable Performer firstMoving() {
    for (Performer performer : performers.values()) {
      if (!performer.isAtRest()) return performer;
    }
    return null;
  }
}
