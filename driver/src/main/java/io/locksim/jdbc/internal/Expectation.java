package io.locksim.jdbc.internal;

import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Explain;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.Show;
import java.sql.SQLException;

/** What the JDBC method that was called allows a statement to give. */
enum Expectation {
  ANYTHING,
  ROWS,
  COUNT;

  /** Refuses a statement before it runs, as Connector/J does. */
  void check(Command command, JdbcConnection connection) throws SQLException {
    boolean write = command instanceof Dml || command instanceof Ddl;

    if (this == ROWS && (write || command instanceof SetVariables || command instanceof Control))
      throw SqlExceptions.misuse(
          "Statement.executeQuery() cannot issue statements that do not produce result sets.");
    // Only execute() asks the session; the other methods go by setReadOnly alone.
    if (this == COUNT ? connection.wasSetReadOnly() : write && connection.isReadOnly())
      throw SqlExceptions.readOnly();
    if (this == COUNT
        && (command instanceof Query || command instanceof Show || command instanceof Explain))
      throw new SQLException(
          "Statement.executeUpdate() or Statement.executeLargeUpdate() cannot issue statements that produce result sets.",
          "01S03");
  }
}
