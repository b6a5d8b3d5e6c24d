package io.locksim.jdbc.internal;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.instance.Instances;
import io.locksim.instance.Lease;
import io.locksim.instance.Url;
import io.locksim.jdbc.internal.metadata.JdbcDatabaseMetaData;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLWarning;
import java.sql.Savepoint;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A connection. Thread-safe: the engine's client runs one statement at a time, and the fields here
 * are volatile. Like Connector/J, it remembers what its own setters were told, so {@code SET
 * autocommit} and {@code USE} do not show in its getters.
 */
public final class JdbcConnection extends StatementFactory {
  private final Lease lease;
  private final Client client;
  private final Url url;
  private final DriverOptions options;
  private final AtomicLong savepoints = new AtomicLong();
  private volatile Map<String, String> clientInfo = Map.of();
  private volatile Map<String, Class<?>> typeMap = Map.of();
  private volatile String catalog;
  private volatile boolean autoCommit = true;
  private volatile boolean readOnly;
  private volatile boolean closed;
  private volatile int networkTimeout;
  private volatile long selectLimit;

  private JdbcConnection(Lease lease, Url url) {
    this.lease = lease;
    this.url = url;
    client = lease.client();
    catalog = Objects.requireNonNullElse(client.session().database(), "");
    try {
      options = SessionSetup.apply(client, url);
    } catch (RuntimeException failure) {
      lease.close();
      throw failure;
    }
  }

  public static Connection open(String url, Properties properties) throws SQLException {
    try {
      Url parsed = Url.parse(url, properties);
      return new JdbcConnection(Instances.connect(parsed), parsed);
    } catch (SqlError error) {
      throw SqlExceptions.of(error);
    } catch (RuntimeException fault) {
      throw SqlExceptions.internal(fault);
    }
  }

  /** Connects to an instance that no URL need name, with the default options. */
  public static Connection open(Instance instance, String database) throws SQLException {
    try {
      return new JdbcConnection(Lease.on(instance, database), Url.inMemory(database));
    } catch (SqlError error) {
      throw SqlExceptions.of(error);
    }
  }

  public Url url() {
    return url;
  }

  public DriverOptions options() {
    return options;
  }

  Client client() {
    return client;
  }

  SqlModes sqlModes() {
    return client.session().sqlModes();
  }

  String catalog() {
    return catalog;
  }

  boolean wasSetReadOnly() {
    return readOnly;
  }

  @Override
  JdbcConnection requireOpen() throws SQLException {
    if (closed) throw SqlExceptions.connectionClosed();
    return this;
  }

  /** Runs a statement of the driver's own. */
  Result run(Request request) throws SQLException {
    requireOpen();
    try {
      return client.execute(request, 0);
    } catch (RuntimeException failure) {
      throw translate(failure);
    }
  }

  /**
   * A connection that the server has ended counts as closed from the moment that this is noticed.
   */
  SQLException translate(RuntimeException failure) {
    if (!(failure instanceof SqlError error)) return SqlExceptions.internal(failure);
    if (error.is(LockErrors.CONNECTION_ENDED)) close();
    return SqlExceptions.of(error);
  }

  /** The server applies a statement's maximum of rows, so that it locks no more than it returns. */
  void limitRows(long rows) throws SQLException {
    if (rows == selectLimit) return;
    run(ControlRequests.selectLimit(rows));
    selectLimit = rows;
  }

  @Override
  public boolean getAutoCommit() throws SQLException {
    return requireOpen().autoCommit;
  }

  @Override
  public void setAutoCommit(boolean on) throws SQLException {
    run(on ? ControlRequests.AUTOCOMMIT_ON : ControlRequests.AUTOCOMMIT_OFF);
    autoCommit = on;
  }

  @Override
  public void commit() throws SQLException {
    if (getAutoCommit()) throw new SQLException("Can't call commit when autocommit=true");
    run(ControlRequests.COMMIT);
  }

  @Override
  public void rollback() throws SQLException {
    if (getAutoCommit())
      throw new SQLNonTransientConnectionException(
          "Can't call rollback when autocommit=true", "08003");
    run(ControlRequests.ROLLBACK);
  }

  @Override
  public Savepoint setSavepoint() throws SQLException {
    return setSavepoint("unnamed_savepoint_" + savepoints.incrementAndGet());
  }

  @Override
  public Savepoint setSavepoint(@Nullable String name) throws SQLException {
    if (name == null || name.isEmpty())
      throw SqlExceptions.misuse("Savepoint name can not be NULL or empty");
    run(ControlRequests.savepoint(name));
    return new JdbcSavepoint(name);
  }

  @Override
  public void rollback(Savepoint savepoint) throws SQLException {
    run(ControlRequests.rollbackTo(nameOf(savepoint)));
  }

  @Override
  public void releaseSavepoint(Savepoint savepoint) throws SQLException {
    run(ControlRequests.release(nameOf(savepoint)));
  }

  private static String nameOf(@Nullable Savepoint savepoint) throws SQLException {
    if (savepoint == null) throw SqlExceptions.misuse("Savepoint can not be NULL");
    return savepoint.getSavepointName();
  }

  @Override
  public int getTransactionIsolation() throws SQLException {
    return switch (requireOpen().client.session().get(SystemVariables.TRANSACTION_ISOLATION)) {
      case READ_UNCOMMITTED -> TRANSACTION_READ_UNCOMMITTED;
      case READ_COMMITTED -> TRANSACTION_READ_COMMITTED;
      case REPEATABLE_READ -> TRANSACTION_REPEATABLE_READ;
      case SERIALIZABLE -> TRANSACTION_SERIALIZABLE;
    };
  }

  @Override
  public void setTransactionIsolation(int level) throws SQLException {
    run(ControlRequests.isolation(level));
  }

  @Override
  public boolean isReadOnly() throws SQLException {
    return requireOpen().client.session().get(SystemVariables.TRANSACTION_READ_ONLY);
  }

  @Override
  public void setReadOnly(boolean only) throws SQLException {
    run(only ? ControlRequests.READ_ONLY : ControlRequests.READ_WRITE);
    readOnly = only;
  }

  @Override
  public String getCatalog() throws SQLException {
    return requireOpen().catalog;
  }

  @Override
  public void setCatalog(@Nullable String name) throws SQLException {
    if (name == null) throw SqlExceptions.misuse("Database can not be null");
    run(ControlRequests.use(name));
    catalog = name;
  }

  /** MySQL's databases are JDBC's catalogs, and it has no schemas. */
  @Override
  public @Nullable String getSchema() throws SQLException {
    requireOpen();
    return null;
  }

  @Override
  public void setSchema(@Nullable String schema) throws SQLException {
    requireOpen();
  }

  @Override
  public DatabaseMetaData getMetaData() throws SQLException {
    return new JdbcDatabaseMetaData(requireOpen());
  }

  /** Ends any statement that is running or waiting, rolls back and frees every lock. */
  @Override
  public void close() {
    closed = true;
    lease.close();
  }

  @Override
  public void abort(@Nullable Executor executor) throws SQLException {
    if (executor == null) throw SqlExceptions.misuse("Executor can not be null");
    closed = true;
    client.session().actor().kill();
    try {
      executor.execute(lease::close);
    } catch (RejectedExecutionException rejected) {
      lease.close();
    }
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public boolean isValid(int seconds) throws SQLException {
    if (seconds < 0) throw SqlExceptions.misuse("The timeout can not be negative");
    if (client.isClosed()) close();
    return !closed;
  }

  @Override
  public int getNetworkTimeout() throws SQLException {
    return requireOpen().networkTimeout;
  }

  /** It is only remembered, as there is no network. */
  @Override
  public void setNetworkTimeout(@Nullable Executor executor, int millis) throws SQLException {
    if (executor == null) throw SqlExceptions.misuse("Executor can not be null");
    if (millis < 0) throw SqlExceptions.misuse("The timeout can not be negative");
    requireOpen().networkTimeout = millis;
  }

  /** Warnings belong to statements. */
  @Override
  public @Nullable SQLWarning getWarnings() {
    return null;
  }

  @Override
  public void clearWarnings() {}

  /** Results outlive a commit whatever is asked for; this is the answer that Connector/J gives. */
  @Override
  public int getHoldability() {
    return ResultSet.CLOSE_CURSORS_AT_COMMIT;
  }

  @Override
  public void setHoldability(int holdability) {}

  @Override
  public Map<String, Class<?>> getTypeMap() {
    return new HashMap<>(typeMap);
  }

  @Override
  public void setTypeMap(@Nullable Map<String, Class<?>> map) {
    typeMap = map == null ? Map.of() : new HashMap<>(map);
  }

  @Override
  public @Nullable String getClientInfo(String name) {
    return getClientInfo().getProperty(name);
  }

  @Override
  public Properties getClientInfo() {
    Properties copy = new Properties();
    copy.putAll(clientInfo);
    return copy;
  }

  @Override
  public void setClientInfo(String name, @Nullable String value) {
    Properties changed = getClientInfo();
    if (value == null) changed.remove(name);
    else changed.setProperty(name, value);
    setClientInfo(changed);
  }

  @Override
  public void setClientInfo(Properties properties) {
    Map<String, String> copy = new HashMap<>();
    for (String name : properties.stringPropertyNames())
      copy.put(name, properties.getProperty(name));
    clientInfo = copy;
  }

  /** The test kit and the command line reach the engine by asking for its {@link Client}. */
  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    return SqlExceptions.unwrap(type == Client.class ? client : this, type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type == Client.class || type.isInstance(this);
  }

  @Override
  public String toString() {
    return "connection " + client.session().id() + " to " + url.location();
  }
}
