package io.locksim.jdbc.internal;

import io.locksim.engine.Client;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.instance.Instances;
import io.locksim.instance.Url;
import io.locksim.sql.FrontEnd;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLClientInfoException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;

/**
 * A connection. Thread-safe as far as its {@link Client} is. {@code unwrap(Client.class)} gives
 * that.
 */
public final class JdbcConnection implements Connection {
  private static final List<Integer> LEVELS =
      List.of(
          TRANSACTION_READ_UNCOMMITTED,
          TRANSACTION_READ_COMMITTED,
          TRANSACTION_REPEATABLE_READ,
          TRANSACTION_SERIALIZABLE);

  private final Client client;

  private JdbcConnection(Client client) {
    this.client = client;
  }

  public static Connection open(String url, Properties properties) throws SQLException {
    try {
      return new JdbcConnection(Instances.connect(Url.parse(url, properties)));
    } catch (SqlError error) {
      throw SqlExceptions.of(error);
    }
  }

  Client client() {
    return client;
  }

  Result run(Supplier<Request> request) throws SQLException {
    try {
      return client.execute(request.get(), 0);
    } catch (SqlError error) {
      throw SqlExceptions.of(error);
    }
  }

  Result run(String sql) throws SQLException {
    return run(() -> FrontEnd.INSTANCE.parseLifting(sql, client.session().sqlModes()).request());
  }

  @Override
  public Statement createStatement() {
    return new JdbcStatement(this);
  }

  @Override
  public PreparedStatement prepareStatement(String sql) throws SQLException {
    try {
      return new JdbcPreparedStatement(
          this, FrontEnd.INSTANCE.prepare(sql, client.session().sqlModes()));
    } catch (SqlError error) {
      throw SqlExceptions.of(error);
    }
  }

  @Override
  public void setAutoCommit(boolean on) throws SQLException {
    run("SET autocommit = " + (on ? "ON" : "OFF"));
  }

  @Override
  public boolean getAutoCommit() {
    return client.session().get(SystemVariables.AUTOCOMMIT);
  }

  @Override
  public void commit() throws SQLException {
    run("COMMIT");
  }

  @Override
  public void rollback() throws SQLException {
    run("ROLLBACK");
  }

  @Override
  public void setTransactionIsolation(int level) throws SQLException {
    run(
        "SET SESSION TRANSACTION ISOLATION LEVEL "
            + Isolation.values()[LEVELS.indexOf(level)].name().replace('_', ' '));
  }

  @Override
  public void setCatalog(String name) throws SQLException {
    run("USE `" + name.replace("`", "``") + "`");
  }

  @Override
  public void close() {
    client.close();
  }

  @Override
  public boolean isClosed() {
    return client.isClosed();
  }

  @Override
  public <T> T unwrap(Class<T> type) {
    return type.cast(type.isInstance(client) ? client : this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(client) || type.isInstance(this);
  }

  @Override
  public java.sql.CallableStatement prepareCall(java.lang.String a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareCall");
  }

  @Override
  public java.lang.String nativeSQL(java.lang.String a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("nativeSQL");
  }

  @Override
  public java.sql.DatabaseMetaData getMetaData() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getMetaData");
  }

  @Override
  public void setReadOnly(boolean a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setReadOnly");
  }

  @Override
  public boolean isReadOnly() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isReadOnly");
  }

  @Override
  public java.lang.String getCatalog() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getCatalog");
  }

  @Override
  public int getTransactionIsolation() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getTransactionIsolation");
  }

  @Override
  public java.sql.SQLWarning getWarnings() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getWarnings");
  }

  @Override
  public void clearWarnings() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("clearWarnings");
  }

  @Override
  public java.sql.Statement createStatement(int a0, int a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createStatement");
  }

  @Override
  public java.sql.PreparedStatement prepareStatement(java.lang.String a0, int a1, int a2)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareStatement");
  }

  @Override
  public java.sql.CallableStatement prepareCall(java.lang.String a0, int a1, int a2)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareCall");
  }

  @Override
  public java.util.Map<java.lang.String, java.lang.Class<?>> getTypeMap()
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getTypeMap");
  }

  @Override
  public void setTypeMap(java.util.Map<String, java.lang.Class<?>> a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setTypeMap");
  }

  @Override
  public void setHoldability(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setHoldability");
  }

  @Override
  public int getHoldability() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getHoldability");
  }

  @Override
  public java.sql.Savepoint setSavepoint() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setSavepoint");
  }

  @Override
  public java.sql.Savepoint setSavepoint(java.lang.String a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setSavepoint");
  }

  @Override
  public void rollback(java.sql.Savepoint a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("rollback");
  }

  @Override
  public void releaseSavepoint(java.sql.Savepoint a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("releaseSavepoint");
  }

  @Override
  public java.sql.Statement createStatement(int a0, int a1, int a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createStatement");
  }

  @Override
  public java.sql.PreparedStatement prepareStatement(java.lang.String a0, int a1, int a2, int a3)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareStatement");
  }

  @Override
  public java.sql.CallableStatement prepareCall(java.lang.String a0, int a1, int a2, int a3)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareCall");
  }

  @Override
  public java.sql.PreparedStatement prepareStatement(java.lang.String a0, int a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareStatement");
  }

  @Override
  public java.sql.PreparedStatement prepareStatement(java.lang.String a0, int[] a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareStatement");
  }

  @Override
  public java.sql.PreparedStatement prepareStatement(java.lang.String a0, java.lang.String[] a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("prepareStatement");
  }

  @Override
  public java.sql.Clob createClob() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createClob");
  }

  @Override
  public java.sql.Blob createBlob() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createBlob");
  }

  @Override
  public java.sql.NClob createNClob() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createNClob");
  }

  @Override
  public java.sql.SQLXML createSQLXML() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createSQLXML");
  }

  @Override
  public boolean isValid(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isValid");
  }

  @Override
  public void setClientInfo(java.lang.String a0, java.lang.String a1)
      throws java.sql.SQLClientInfoException {
    throw new SQLClientInfoException();
  }

  @Override
  public void setClientInfo(java.util.Properties a0) throws java.sql.SQLClientInfoException {
    throw new SQLClientInfoException();
  }

  @Override
  public java.lang.String getClientInfo(java.lang.String a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getClientInfo");
  }

  @Override
  public java.util.Properties getClientInfo() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getClientInfo");
  }

  @Override
  public java.sql.Array createArrayOf(java.lang.String a0, java.lang.Object[] a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createArrayOf");
  }

  @Override
  public java.sql.Struct createStruct(java.lang.String a0, java.lang.Object[] a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("createStruct");
  }

  @Override
  public void setSchema(java.lang.String a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setSchema");
  }

  @Override
  public java.lang.String getSchema() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getSchema");
  }

  @Override
  public void abort(java.util.concurrent.Executor a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("abort");
  }

  @Override
  public void setNetworkTimeout(java.util.concurrent.Executor a0, int a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNetworkTimeout");
  }

  @Override
  public int getNetworkTimeout() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getNetworkTimeout");
  }
}
