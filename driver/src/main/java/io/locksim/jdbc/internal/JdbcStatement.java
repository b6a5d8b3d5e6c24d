package io.locksim.jdbc.internal;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.Show;
import io.locksim.engine.session.Diagnostics;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Warning;
import io.locksim.sql.FrontEnd;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements and holds their results. For one thread at a time, but any may cancel or close
 * it.
 */
class JdbcStatement extends StatementSettings {
  /** The database that was current when the statement was made, in which it runs. */
  private final String catalog;

  /** Other threads read it after the session's volatile statement, which publishes it. */
  private @Nullable Request running;

  private volatile boolean cancelled;
  private @Nullable JdbcResultSet rows;
  private long updateCount = -1;
  private @Nullable Deque<Result> laterResults;
  private @Nullable List<JdbcResultSet> keptRows;
  private @Nullable GeneratedKeys keys;
  private @Nullable List<String> batch;
  private boolean mayHaveWarnings;

  /** When the present call times out, by the instance's clock; only if there is a timeout. */
  private long deadline;

  JdbcStatement(JdbcConnection connection, int resultType) {
    super(connection, resultType);
    catalog = connection.catalog();
  }

  /** Starts a call: forgets the results of the last one, and starts the clock. */
  final void begin(@Nullable GeneratedKeys wantedKeys) throws SQLException {
    requireOpen();
    if (rows != null) rows.discard();
    if (keptRows != null) discardKeptRows();
    rows = null;
    updateCount = -1;
    laterResults = null;
    keys = wantedKeys;
    mayHaveWarnings = true;
    if (cancelled) cancelled = false;
    if (timeoutNanos() > 0) deadline = now() + timeoutNanos();
  }

  /** Runs the first statement of a call, or of a batch's entry. */
  final void runFirst(Request request, Expectation expectation) throws SQLException {
    expectation.check(request.command(), connection);
    // SHOW WARNINGS leaves the warnings in place, but they are not its own.
    if (request.command() instanceof Show.Warnings) mayHaveWarnings = false;
    show(run(request));
  }

  /** Runs a later statement of a text that has several. */
  final void runLater(Request request) throws SQLException {
    if (laterResults == null) laterResults = new ArrayDeque<>();
    laterResults.add(run(request));
  }

  final ResultSet currentRows() {
    return rows != null ? rows : new JdbcResultSet(new Result.Rows(List.of(), List.of()), this);
  }

  final boolean hasRows() {
    return rows != null;
  }

  final long currentCount() {
    return updateCount;
  }

  private Result run(Request request) throws SQLException {
    connection.limitRows(maxRows());
    String current = connection.catalog();
    if (current.equals(catalog) || catalog.isEmpty()) return runHere(request);
    connection.run(ControlRequests.use(catalog));
    try {
      return runHere(request);
    } finally {
      connection.client().session().useDatabase(current);
    }
  }

  private Result runHere(Request request) throws SQLException {
    long timeLeft = timeoutNanos() > 0 ? Math.max(1, deadline - now()) : 0;
    Result result;
    running = request;
    try {
      if (cancelled) throw SqlExceptions.cancelled();
      result = connection.client().execute(request, timeLeft);
    } catch (SqlError error) {

      if (error.is(LockErrors.STATEMENT_TIMEOUT) && isPastDeadline())
        throw SqlExceptions.timedOut();
      throw connection.translate(error);
    } catch (RuntimeException fault) {
      throw connection.translate(fault);
    } finally {
      running = null;
    }
    if (request.command() instanceof Query || request.command() instanceof Control.Do) {
      // SLEEP and GET_LOCK answer an interruption with a value, not an error.
      if (cancelled) throw SqlExceptions.cancelled();
      if (isPastDeadline()) throw SqlExceptions.timedOut();
    }
    if (keys != null && result instanceof Result.Count count)
      keys.add(request.command(), count.insertId(), countOf(count), connection.client().session());
    return result;
  }

  private boolean isPastDeadline() {
    return timeoutNanos() > 0 && now() - deadline >= 0;
  }

  private long now() {
    return connection.client().session().actor().scheduler().nanoTime();
  }

  private long countOf(Result.Count count) {
    return connection.client().session().history().countsFoundRows
        ? count.found()
        : count.affected();
  }

  private void show(@Nullable Result result) {
    rows = result instanceof Result.Rows found ? new JdbcResultSet(limited(found), this) : null;
    updateCount = result instanceof Result.Count count ? countOf(count) : -1;
  }

  /** The server's limit gives way to a LIMIT clause, and the statement's maximum must not. */
  private Result.Rows limited(Result.Rows found) {
    return maxRows() == 0 || found.rows().size() <= maxRows()
        ? found
        : new Result.Rows(found.columns(), found.rows().subList(0, (int) maxRows()));
  }

  /** Runs text that was given to one of the methods of {@link Statement}. */
  private void runText(@Nullable String given, Expectation expectation) throws SQLException {
    if (given == null) throw SqlExceptions.misuse("Can not issue NULL query.");
    if (given.isEmpty()) throw SqlExceptions.misuse("Can not issue empty query.");
    String sql = translatesEscapes() ? Escapes.translate(given, connection.sqlModes()) : given;
    try {
      List<String> parts =
          connection.options().allowMultiQueries() && sql.indexOf(';') >= 0
              ? FrontEnd.INSTANCE.split(sql, connection.sqlModes())
              : List.of();
      runFirst(parse(parts.isEmpty() ? sql : parts.get(0)), expectation);
      for (int i = 1; i < parts.size(); i++) runLater(parse(parts.get(i)));
    } catch (RuntimeException failure) {
      throw connection.translate(failure);
    }
  }

  private Request parse(String sql) {
    return FrontEnd.INSTANCE.parseLifting(sql, connection.sqlModes()).request();
  }

  private boolean execute(String sql, boolean returnsKeys) throws SQLException {
    begin(returnsKeys ? new GeneratedKeys(true) : null);
    runText(sql, Expectation.ANYTHING);
    return rows != null;
  }

  private long update(String sql, boolean returnsKeys) throws SQLException {
    begin(returnsKeys ? new GeneratedKeys(true) : null);
    runText(sql, Expectation.COUNT);
    return updateCount;
  }

  @Override
  public ResultSet executeQuery(String sql) throws SQLException {
    begin(null);
    runText(sql, Expectation.ROWS);
    return currentRows();
  }

  @Override
  public boolean execute(String sql) throws SQLException {
    return execute(sql, false);
  }

  @Override
  public boolean execute(String sql, int keys) throws SQLException {
    return execute(sql, keys == RETURN_GENERATED_KEYS);
  }

  @Override
  public boolean execute(String sql, int @Nullable [] keys) throws SQLException {
    return execute(sql, keys != null && keys.length > 0);
  }

  @Override
  public boolean execute(String sql, String @Nullable [] keys) throws SQLException {
    return execute(sql, keys != null && keys.length > 0);
  }

  @Override
  public long executeLargeUpdate(String sql) throws SQLException {
    return update(sql, false);
  }

  @Override
  public long executeLargeUpdate(String sql, int keys) throws SQLException {
    return update(sql, keys == RETURN_GENERATED_KEYS);
  }

  @Override
  public long executeLargeUpdate(String sql, int @Nullable [] keys) throws SQLException {
    return update(sql, keys != null && keys.length > 0);
  }

  @Override
  public long executeLargeUpdate(String sql, String @Nullable [] keys) throws SQLException {
    return update(sql, keys != null && keys.length > 0);
  }

  @Override
  public int executeUpdate(String sql) throws SQLException {
    return narrow(executeLargeUpdate(sql));
  }

  @Override
  public int executeUpdate(String sql, int keys) throws SQLException {
    return narrow(executeLargeUpdate(sql, keys));
  }

  @Override
  public int executeUpdate(String sql, int @Nullable [] keys) throws SQLException {
    return narrow(executeLargeUpdate(sql, keys));
  }

  @Override
  public int executeUpdate(String sql, String @Nullable [] keys) throws SQLException {
    return narrow(executeLargeUpdate(sql, keys));
  }

  static int narrow(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  @Override
  public void addBatch(@Nullable String sql) throws SQLException {
    requireOpen();
    if (batch == null) batch = new ArrayList<>();
    if (sql != null) batch.add(sql);
  }

  @Override
  public void clearBatch() throws SQLException {
    requireOpen();
    batch = null;
  }

  @Override
  public long[] executeLargeBatch() throws SQLException {
    List<String> texts = batch != null ? batch : List.of();
    beginBatch(new GeneratedKeys(true));
    return new Batch() {
      @Override
      long run(int entry) throws SQLException {
        runText(texts.get(entry), Expectation.COUNT);
        return updateCount;
      }
    }.runAll(texts.size(), /* listsSkipped= */ true, connection);
  }

  /** Starts a call that runs the batch, which is then empty whatever happens. */
  final void beginBatch(@Nullable GeneratedKeys wantedKeys) throws SQLException {
    begin(wantedKeys);
    clearBatch();
    if (connection.wasSetReadOnly()) throw SqlExceptions.readOnly();
  }

  @Override
  public int[] executeBatch() throws SQLException {
    long[] large = executeLargeBatch();
    int[] counts = new int[large.length];
    for (int i = 0; i < counts.length; i++) counts[i] = narrow(large[i]);
    return counts;
  }

  @Override
  public @Nullable ResultSet getResultSet() throws SQLException {
    requireOpen();
    return rows;
  }

  @Override
  public int getUpdateCount() throws SQLException {
    return narrow(getLargeUpdateCount());
  }

  @Override
  public long getLargeUpdateCount() throws SQLException {
    requireOpen();
    return updateCount;
  }

  @Override
  public boolean getMoreResults() throws SQLException {
    return getMoreResults(CLOSE_CURRENT_RESULT);
  }

  @Override
  public boolean getMoreResults(int fate) throws SQLException {
    requireOpen();
    if (fate < CLOSE_CURRENT_RESULT || fate > CLOSE_ALL_RESULTS)
      throw SqlExceptions.misuse("Illegal flag for getMoreResults(int).");
    if (rows != null && fate == KEEP_CURRENT_RESULT) {
      if (keptRows == null) keptRows = new ArrayList<>();
      keptRows.add(rows);
    } else if (rows != null) {
      rows.discard();
    }
    if (fate == CLOSE_ALL_RESULTS) discardKeptRows();
    show(laterResults == null ? null : laterResults.poll());
    return rows != null;
  }

  private void discardKeptRows() {
    if (keptRows != null) keptRows.forEach(JdbcResultSet::discard);
    keptRows = null;
  }

  /** Told when the user closes one of this statement's results. */
  final void resultClosed() {
    if (!closesOnCompletion()
        || (rows != null && !rows.isClosed())
        || (laterResults != null && !laterResults.isEmpty())) return;
    if (keptRows == null || keptRows.stream().allMatch(JdbcResultSet::isClosed)) close();
  }

  /** Whether keys were asked for when the statement was made. */
  boolean returnsKeys() {
    return false;
  }

  @Override
  public ResultSet getGeneratedKeys() throws SQLException {
    requireOpen();
    if (keys == null && !returnsKeys())
      throw SqlExceptions.misuse(
          "Generated keys not requested. You need to specify Statement.RETURN_GENERATED_KEYS to Statement.executeUpdate(), Statement.executeLargeUpdate() or Connection.prepareStatement().");
    return new JdbcResultSet(
        (keys != null ? keys : new GeneratedKeys(true)).rows(),
        this,
        ResultSet.TYPE_SCROLL_INSENSITIVE);
  }

  /** The warnings of the connection's last statement, which is where Connector/J gets them. */
  @Override
  public @Nullable SQLWarning getWarnings() throws SQLException {
    requireOpen();
    Diagnostics diagnostics = connection.client().session().diagnostics();
    if (!mayHaveWarnings || diagnostics.count() == 0) return null;
    SQLWarning first = null;
    for (Warning warning : diagnostics.warnings()) {
      SQLWarning next =
          new SQLWarning(warning.message(), warning.code().sqlState(), warning.code().number());
      if (first == null) first = next;
      else first.setNextWarning(next);
    }
    return first;
  }

  @Override
  public void clearWarnings() throws SQLException {
    requireOpen();
    mayHaveWarnings = false;
  }

  /** Leaves another statement of the same connection alone. */
  @Override
  public void cancel() {
    cancelled = true;
    if (isRunning()) connection.client().cancel();
  }

  private boolean isRunning() {
    return connection.client().session().statement().equals(running);
  }

  @Override
  public void close() {
    super.close();
    if (isRunning()) cancel();
  }
}
