package io.locksim.jdbc.internal;

import java.sql.SQLException;
import java.sql.Savepoint;

/** As in Connector/J, every savepoint has a name, made up if need be, and none has an id. */
record JdbcSavepoint(String name) implements Savepoint {
  @Override
  public int getSavepointId() throws SQLException {
    throw new SQLException("Only named savepoints are supported.", "S1C00");
  }

  @Override
  public String getSavepointName() {
    return name;
  }
}
