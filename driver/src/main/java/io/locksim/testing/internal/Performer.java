package io.locksim.testing.internal;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import io.locksim.engine.wait.Wait;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * An actor of a test: it does one thing at a time, each on a thread of its own. The stage's mutex
 * guards the fields.
 */
public final class Performer {
  private static final class Player extends Thread {
    final Performer performer;

    Player(Performer performer, Runnable work) {
      super(work, "locksim-actor-" + performer.name);
      this.performer = performer;
      setDaemon(true);
    }
  }

  private final String name;
  private final Stage stage;
  private final Sandbox sandbox;
  private @Nullable Connection connection;
  private @Nullable Performance latest;
  private @Nullable Thread thread;
  private @Nullable Session session;

  /** The wait that it last came to rest in. */
  private @Nullable Wait waited;

  Performer(String name, Stage stage, Sandbox sandbox) {
    this.name = name;
    this.stage = stage;
    this.sandbox = sandbox;
  }

  public String name() {
    return name;
  }

  /** Its own connection, which is opened at first use. */
  public Connection connection() {
    stage.mutex.lock();
    try {
      if (connection == null) connection = sandbox.connect();
      return connection;
    } catch (SQLException failure) {
      throw new IllegalStateException(
          "Actor " + name + " cannot connect: " + failure.getMessage(), failure);
    } finally {
      stage.mutex.unlock();
    }
  }

  /** Starts the work, and returns when it has ended or waits, as has all that it set free. */
  public Performance perform(Callable<?> work) {
    requireNoUnseenFailure();
    Performance performance = new Performance(this, stage);
    stage.atRest(
        () -> {
          if (latest != null && !latest.ended)
            throw new IllegalStateException(name + " can do nothing else yet: " + latest);
          latest = performance;
          thread = new Player(this, () -> performance.carryOut(work));
          thread.start();
          return performance;
        });
    return stage.atRest(() -> performance);
  }

  /** The locks on records and gaps of every connection that it was the last to use. */
  public List<String> locks() {
    return stage.atRest(
        () -> {
          LockView view = lockView();
          return stage.connectionsOf(this).stream()
              .flatMap(id -> view.heldBy(id).stream())
              .map(lock -> lock.describe().toString())
              .toList();
        });
  }

  static @Nullable Performer ofThisThread(Stage stage) {
    return Thread.currentThread() instanceof Player player && player.performer.stage == stage
        ? player.performer
        : null;
  }

  void uses(Session used, Request request) {
    stage.update(
        () -> {
          session = used;
          requireNonNull(latest).statement = request;
        });
    Thread user = Thread.currentThread();
    used.actor()
        .onWait(
            () -> {
              if (Thread.currentThread() == user)
                stage.update(() -> waited = used.actor().pendingWait());
            });
  }

  void met(SqlError error) {
    stage.update(() -> requireNonNull(latest).errors.add(error));
  }

  /** The wait that it is in now. */
  @Nullable Wait pendingWait() {
    return waited != null && waited.actor().pendingWait() == waited ? waited : null;
  }

  boolean isSleeping() {
    Wait wait = pendingWait();
    return wait != null && wait.subject() == Wait.Subject.SLEEP;
  }

  boolean isAtRest() {
    return latest == null || latest.ended || (pendingWait() != null && !isSleeping());
  }

  Thread thread() {
    return requireNonNull(thread);
  }

  long connectionId() {
    return requireNonNull(session).id();
  }

  LockView lockView() {
    return new LockView(sandbox.instance().server());
  }

  void requireNoUnseenFailure() {
    stage.atRest(
        () -> {
          if (latest != null) latest.requireNoUnseenFailure();
          return this;
        });
  }

  void closeConnection() {
    Connection open = stage.atRest(() -> Optional.ofNullable(connection)).orElse(null);
    try {
      if (open != null) open.close();
    } catch (SQLException failure) {
      throw new IllegalStateException("Cannot close the connection of " + name, failure);
    }
  }

  void dismiss() {
    if (latest != null && !latest.ended) thread().interrupt();
  }
}
