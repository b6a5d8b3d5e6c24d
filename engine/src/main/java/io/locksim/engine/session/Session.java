package io.locksim.engine.session;

import io.locksim.engine.access.AccessContext;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.lock.Origin;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.SessionLocks;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.TableName;
import io.locksim.engine.txn.Participant;
import io.locksim.engine.txn.Transaction;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.ValueContext;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.variable.Variables;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Scheduler;
import io.locksim.engine.wait.Wait;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One connection's state. One thread at a time runs its statements and owns the fields; the
 * volatile ones are for SHOW PROCESSLIST and the like to read.
 */
public final class Session implements AccessContext, ValueContext {
  private static final Origin NO_STATEMENT = Request.of(new Control.Do(List.of()), "");

  private final Server server;
  private final Actor actor;
  private final Runnable disconnect;
  private final Variables variables;
  private final Participant participant;
  private final SessionLocks metadataLocks;
  private final TransactionControl transactions;
  private final TableAccess tables;
  private final UserLocks userLocks;
  private final Diagnostics diagnostics;
  private final History history = new History();
  private final Map<String, TypedValue> userVariables = new ConcurrentHashMap<>();
  private Catalog temporaryTables = Catalog.EMPTY;
  private boolean strictWrite;
  private boolean ignoring;
  private boolean hasClientTimeout;
  private boolean rowDiscarded;
  private volatile @Nullable String database;
  private volatile Origin statement = NO_STATEMENT;
  private volatile boolean running;
  private volatile long statementMicros;

  Session(Server server, Actor actor, Runnable disconnect) {
    this.server = server;
    this.actor = actor;
    this.disconnect = disconnect;
    Supplier<Origin> origin = this::statement;
    variables = new Variables(server.globals());
    diagnostics = new Diagnostics(variables);
    participant = server.transactions().join(actor, origin);
    metadataLocks = new SessionLocks(server.metadataLocks(), actor, origin);
    transactions = new TransactionControl(this, server.transactions(), participant);
    tables = new TableAccess(this, metadataLocks);
    userLocks = new UserLocks(server.metadataLocks(), metadataLocks);
    statementMicros = actor.scheduler().epochMicros();
  }

  /** CONNECTION_ID(). */
  public long id() {
    return actor.id();
  }

  public Server server() {
    return server;
  }

  public Variables variables() {
    return variables;
  }

  /** The value of a system variable that applies to this session. */
  public <T> T get(SystemVariable<T> variable) {
    return (variable.scope() == SystemVariable.Scope.GLOBAL ? server.globals() : variables)
        .get(variable);
  }

  public TransactionControl transactions() {
    return transactions;
  }

  public SessionLocks metadataLocks() {
    return metadataLocks;
  }

  public TableAccess tables() {
    return tables;
  }

  public UserLocks userLocks() {
    return userLocks;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public History history() {
    return history;
  }

  public TypedValue userVariable(String name) {
    return userVariables.getOrDefault(name.toLowerCase(Locale.ROOT), TypedValue.NULL);
  }

  /** By their names in lower case. Any thread may read this. */
  public Map<String, TypedValue> userVariables() {
    return Collections.unmodifiableMap(userVariables);
  }

  public void setUserVariable(String name, TypedValue value) {
    userVariables.put(name.toLowerCase(Locale.ROOT), value);
  }

  public @Nullable String database() {
    return database;
  }

  public void useDatabase(@Nullable String name) {
    database = name;
  }

  /** The database that a name is in. */
  public String schemaOf(TableName name) {
    String schema = name.schema() != null ? name.schema() : database;
    if (schema == null) throw SchemaErrors.NO_DATABASE_SELECTED.error();
    return schema;
  }

  /** The session's temporary tables, which hide others of the same name. */
  public Catalog temporaryTables() {
    return temporaryTables;
  }

  public void setTemporaryTables(Catalog changed) {
    for (Table table : changed.tables()) table.publish(0);
    temporaryTables = changed;
  }

  /** The statement that is running, or that ran last. */
  public Origin statement() {
    return statement;
  }

  public boolean isRunning() {
    return running;
  }

  /** Whether bad data fails the running statement. Each statement starts with this off. */
  public void setStrictWrite(boolean strict) {
    strictWrite = strict;
  }

  /**
   * Says that the row which a scan has just given is not wanted after all, as when OFFSET skips it.
   */
  public void discardRow() {
    rowDiscarded = true;
  }

  /** Whether {@link #discardRow} has been called since this was last asked. */
  public boolean takeRowDiscarded() {
    boolean discarded = rowDiscarded;
    rowDiscarded = false;
    return discarded;
  }

  public void beginStatement(Origin origin, long timeoutNanos) {
    actor.beginStatement(timeoutNanos);
    statement = origin;
    long stopped = variables.get(SystemVariables.TIMESTAMP);
    statementMicros = stopped != 0 ? stopped : actor.scheduler().epochMicros();
    running = true;
    strictWrite = false;
    ignoring = false;
    hasClientTimeout = timeoutNanos > 0;
    tables.beginStatement();
    history.insertIdSet = false;
    transactions.beginStatement();
  }

  /**
   * Commits, if autocommit is on. That may fail, and then {@link #statementFailed} is called too.
   */
  public void statementSucceeded() {
    transactions.statementSucceeded();
  }

  public void statementFailed(boolean deadlock) {
    transactions.statementFailed(deadlock);
  }

  /** The last step of every statement. */
  public void endStatement() {
    metadataLocks.releaseAll(LockDuration.STATEMENT);
    if (!transactions.isMultiStatement()) metadataLocks.releaseAll(LockDuration.TRANSACTION);
    running = false;
    handOver();
  }

  /**
   * Waits without a lock. If it is cut short, a statement that does nothing else goes on, with
   * false.
   */
  public boolean sleep(long nanos) {
    Wait wait = new Wait(actor, Wait.Subject.SLEEP, "User sleep", nanos);
    actor.await(wait);
    if (hasClientTimeout || tables.isInUse()) actor.throwIfInterrupted();
    return actor.reasonToStop() == null;
  }

  /** Ends the connection. Any thread may call this. */
  public void kill() {
    actor.kill();
    disconnect.run();
  }

  /** Rolls back and frees every lock. */
  public void close() {
    transactions.rollback();
    metadataLocks.close();
    server.transactions().leave(participant);
    server.forget(this);
    handOver();
  }

  /**
   * Those whom this statement woke must find their records still there, so the last of them purges.
   */
  private void handOver() {
    Scheduler scheduler = actor.scheduler();
    if (!scheduler.hasWoken(actor)) server.transactions().purge(actor);
    scheduler.endTurn(actor);
  }

  /** Whether the statement is a write with IGNORE. */
  public boolean isIgnoring() {
    return ignoring;
  }

  public void setIgnoring(boolean ignore) {
    ignoring = ignore;
  }

  @Override
  public Actor actor() {
    return actor;
  }

  @Override
  public LockManager lockManager() {
    return server.locks();
  }

  @Override
  public Catalog catalog() {
    return server.catalog();
  }

  @Override
  public Transaction transaction() {
    return transactions.transaction();
  }

  @Override
  public Transaction asideTransaction() {
    return transactions.aside();
  }

  @Override
  public long rowLockTimeoutNanos() {
    return TimeUnit.SECONDS.toNanos(variables.get(SystemVariables.INNODB_LOCK_WAIT_TIMEOUT));
  }

  @Override
  public boolean checksForeignKeys() {
    return variables.get(SystemVariables.FOREIGN_KEY_CHECKS);
  }

  @Override
  public SqlModes sqlModes() {
    return variables.get(SystemVariables.SQL_MODE);
  }

  @Override
  public ZoneId timeZone() {
    return variables.get(SystemVariables.TIME_ZONE);
  }

  @Override
  public long statementMicros() {
    return server.observer().statementMicros(this, statementMicros);
  }

  /**
   * When the running or the last statement began, for reports. SQL asks {@link #statementMicros}.
   */
  public long startMicros() {
    return statementMicros;
  }

  @Override
  public boolean isStrictWrite() {
    // What has gone into a non-transactional table cannot be undone, so by default the rest goes in
    // too.
    return strictWrite
        && (!transactions.hasIrrevocableChanges() || sqlModes().has(SqlMode.STRICT_ALL_TABLES));
  }

  @Override
  public void complain(ErrorCode code, @Nullable Object... arguments) {
    if (isStrictWrite()) throw code.error(arguments);
    warn(code, arguments);
  }

  @Override
  public void warn(ErrorCode code, @Nullable Object... arguments) {
    diagnostics.add(Warning.Level.WARNING, code, code.message(arguments));
  }

  @Override
  public void note(ErrorCode code, @Nullable Object... arguments) {
    if (variables.get(SystemVariables.SQL_NOTES))
      diagnostics.add(Warning.Level.NOTE, code, code.message(arguments));
  }
}
