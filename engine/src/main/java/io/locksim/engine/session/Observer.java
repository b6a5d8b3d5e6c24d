package io.locksim.engine.session;

import io.locksim.engine.error.SqlError;

/**
 * Follows the sessions of an instance, each on its own thread. A method whose name starts with
 * {@code before} is called under no latch, and may block.
 */
public interface Observer {
  Observer NONE = new Observer() {};

  default void beforeStatement(Session session, Request request) {}

  /** The statement has done its work under autocommit, and still holds its locks. */
  default void beforeAutocommit(Session session) {}

  /** The session is about to roll back and end. */
  default void beforeClose(Session session) {}

  /** The statement is over, its commit and its release of locks included. */
  default void succeeded(Session session, Result result) {}

  default void failed(Session session, SqlError error) {}

  default void closed(Session session) {}

  /** The time that NOW() has throughout the running statement, which began at the given time. */
  default long statementMicros(Session session, long startMicros) {
    return startMicros;
  }
}
