package io.locksim.testing.internal;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.lock.DeadlockExplanation;
import io.locksim.engine.session.Request;
import io.locksim.engine.wait.Wait;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One statement or block on an actor, and how it stands. The stage's mutex guards the fields; each
 * public method first waits for rest.
 */
public final class Performance {
  private final Performer performer;
  private final Stage stage;

  /** The errors of its statements, the caught ones included. */
  final List<SqlError> errors = new ArrayList<>();

  @Nullable Request statement;
  boolean ended;

  private @Nullable Object result;
  private @Nullable Throwable failure;
  private boolean failureSeen;

  Performance(Performer performer, Stage stage) {
    this.performer = performer;
    this.stage = stage;
  }

  /** Returns what the work returned. */
  public Optional<Object> requireFinished() {
    require("to finish", () -> ended && failure == null);
    return stage.atRest(() -> Optional.ofNullable(result));
  }

  public void requireWaiting() {
    require("to wait", () -> !ended);
  }

  public void requireWaitingFor(Performer other) {
    require(
        "to wait for " + other.name(),
        () ->
            !ended
                && !Collections.disjoint(
                    performer.lockView().blockersOf(performer.connectionId()),
                    stage.connectionsOf(other)));
  }

  /** Whether or not the application caught it. */
  public void requireError(String expected, int code) {
    require(
        expected,
        () ->
            errors.stream().anyMatch(error -> error.code().number() == code)
                || (failure instanceof SQLException thrown && thrown.getErrorCode() == code));
  }

  /** Returns what the work threw. */
  public Throwable requireFailure() {
    require("to throw", () -> failure != null);
    return stage.atRest(() -> requireNonNull(failure));
  }

  public void expireWait() {
    requireWaiting();
    stage.atRest(
        () -> {
          Wait wait = performer.pendingWait();
          if (wait != null) wait.expire();
          return this;
        });
    stage.atRest(() -> this);
  }

  @Override
  public String toString() {
    return stage.atRest(this::standing);
  }

  void carryOut(Callable<?> work) {
    try {
      Object returned = work.call();
      stage.update(() -> result = returned);
    } catch (Throwable thrown) { // an assertion in the block belongs to the test's thread too
      stage.update(() -> failure = thrown);
    } finally {
      stage.update(() -> ended = true);
    }
  }

  void requireNoUnseenFailure() {
    if (failure == null || failureSeen) return;
    failureSeen = true;
    throw new AssertionError(
        "A step of " + performer.name() + " failed, and the test did not expect it: " + standing(),
        failure);
  }

  private void require(String expected, BooleanSupplier holds) {
    stage.atRest(
        () -> {
          failureSeen = failure != null;
          if (!holds.getAsBoolean())
            throw new AssertionError(
                "Expected " + performer.name() + " " + expected + ", but " + standing(), failure);
          return this;
        });
  }

  private String standing() {
    String place =
        statement == null
            ? ""
            : (ended ? "\n  Its last statement: " : "\n  In the statement: ") + statement.text();
    if (!ended) {
      LockView view = performer.lockView();
      long connection = performer.connectionId();
      return "it waits for "
          + view.blockersOf(connection).stream()
              .map(stage::nameOf)
              .collect(Collectors.joining(" and "))
          + ", wanting "
          + view.wantedBy(connection)
          + place;
    }
    if (failure == null) return "it finished" + place;
    for (SqlError error : errors) {
      if (error.getCause() instanceof DeadlockExplanation cause && cause.deadlock() != null)
        return "it was the victim of a deadlock:\n" + cause.deadlock().explain(stage::nameOf);
    }
    return "it threw " + failure + place;
  }
}
