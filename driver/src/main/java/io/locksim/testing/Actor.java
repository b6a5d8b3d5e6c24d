package io.locksim.testing;

import io.locksim.testing.internal.Performer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One party of a race that a test plays step by step. Each step returns as soon as it has ended or
 * waits for a lock, and all that it woke has done the same, so the test needs no sleep and no
 * latch.
 *
 * <pre>{@code
 * alice.execute("BEGIN");
 * alice.execute("UPDATE account SET balance = 0 WHERE id = 1").assertFinished();
 * Step transfer = bob.run(() -> bank.transfer(1, 2, 10)).assertWaitsFor(alice);
 * alice.execute("COMMIT");
 * transfer.assertFinished();
 * }</pre>
 *
 * <p>A step that fails, and on which the test asserts nothing, fails the actor's next step or the
 * end of the test.
 */
public final class Actor {
  final Performer performer;

  Actor(Performer performer) {
    this.performer = performer;
  }

  /** Runs a statement, with a value for each {@code ?}, on the actor's own connection. */
  public Step execute(String sql, @Nullable Object... parameters) {
    Connection connection = connection();
    return new Step(performer.perform(() -> resultOf(connection, sql, parameters)));
  }

  /** Runs code on the actor's thread. Whichever connections it uses count as the actor's. */
  public Step run(Action action) {
    return new Step(performer.perform(Explorer.callable(action)));
  }

  /**
   * The connection that {@link #execute} uses, for code that is handed one. The test kit closes it.
   */
  public Connection connection() {
    return performer.connection();
  }

  /**
   * The locks that it holds on records and gaps, such as {@code X next-key (5, 10] on t.idx_c}. As
   * in MySQL, the lock on a row that it has inserted is listed only once somebody has asked for
   * that row.
   */
  public List<String> locks() {
    return performer.locks();
  }

  /** Asserts that {@link #locks} are exactly these, in any order. */
  public void assertHolds(String... locks) {
    List<String> expected = Stream.of(locks).sorted().toList();
    List<String> held = locks().stream().sorted().toList();
    if (!held.equals(expected))
      throw new AssertionError(
          "Expected " + this + " to hold" + listed(expected) + "\nbut it holds" + listed(held));
  }

  @Override
  public String toString() {
    return performer.name();
  }

  private static String listed(List<String> locks) {
    return locks.isEmpty() ? " no locks" : "\n  " + String.join("\n  ", locks);
  }

  /** An update count, or the rows. */
  private static Object resultOf(Connection connection, String sql, @Nullable Object[] parameters)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) statement.setObject(i + 1, parameters[i]);
      if (!statement.execute()) return statement.getUpdateCount();
      ResultSet result = statement.getResultSet();
      List<List<@Nullable Object>> rows = new ArrayList<>();
      while (result.next()) {
        List<@Nullable Object> row = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++)
          row.add(result.getObject(i));
        rows.add(Collections.unmodifiableList(row));
      }
      return new Step.Rows(List.copyOf(rows));
    }
  }
}
