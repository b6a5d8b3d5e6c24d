package io.locksim.testing;

import io.locksim.engine.error.SqlError;
import io.locksim.jdbc.LocksimDataSource;
import io.locksim.jdbc.internal.SqlExceptions;
import io.locksim.script.Script;
import io.locksim.testing.internal.Image;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.Stage;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A private instance for one test, with one database named {@code test}. Thread-safe: {@link
 * #imageMutex} guards the image that copies are made from.
 */
public final class TestDatabase implements AutoCloseable {
  private final String options;
  private final Sandbox sandbox;
  private final Stage stage;
  private final DataSource dataSource;
  private final ReentrantLock imageMutex = new ReentrantLock();
  private @Nullable Image image;
  private long imageProgress;

  private TestDatabase(String options) {
    this.options = options;
    sandbox = new Sandbox("test", options);
    stage = new Stage(sandbox);
    dataSource = new LocksimDataSource(sandbox.url());
  }

  /** An empty database. Close it when the test is over. */
  public static TestDatabase create() {
    return new TestDatabase("");
  }

  /** An empty database with URL options, such as {@code compat=5.7}. */
  public static TestDatabase create(String options) {
    return new TestDatabase(options);
  }

  /**
   * Another database that starts with the definitions and committed rows of this one. Further
   * copies of a database that has not been used since are cheap.
   */
  public TestDatabase copy() {
    Image contents = image();
    TestDatabase copy = new TestDatabase(options);
    contents.copyTo(copy.sandbox.instance());
    return copy;
  }

  public DataSource dataSource() {
    return dataSource;
  }

  /** For code that makes its own connections or pool. */
  public String url() {
    return sandbox.url();
  }

  /** Runs statements, separated by semicolons, on a new connection. */
  public void execute(String sql) throws SQLException {
    sandbox.run(Script.of("SQL", sql.getBytes(StandardCharsets.UTF_8)));
  }

  /** Runs a script that is on the class path or, failing that, a file. */
  public void runScript(String location) throws SQLException {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), TestDatabase.class.getClassLoader());
    try {
      sandbox.run(
          Script.load(loader.getResource(location) != null ? "classpath:" + location : location));
    } catch (SqlError unreadable) {
      throw SqlExceptions.of(unreadable);
    }
  }

  /** The actor of this name, which comes into being at the first call. */
  public Actor actor(String name) {
    return new Actor(stage.performer(name));
  }

  /** A new explorer, whose tasks use this database. */
  public Explorer explorer() {
    return new Explorer(sandbox);
  }

  /**
   * Ends every connection and drops the instance.
   *
   * @throws AssertionError if a transaction was left open, other than on an actor's own connection,
   *     or if a step failed and no assertion expected it
   */
  @Override
  public void close() {
    try {
      if (!sandbox.instance().isOpen()) return;
      stage.finish();
      requireNoOpenTransaction();
    } finally {
      discard();
    }
  }

  void requireNoOpenTransaction() {
    List<String> open = sandbox.openTransactions();
    if (!open.isEmpty()) throw new AssertionError(String.join("\n", open));
  }

  void discard() {
    sandbox.close();
    stage.close();
  }

  private Image image() {
    imageMutex.lock();
    try {
      long progress = stage.progress();
      if (image == null || progress != imageProgress)
        image = new Image(sandbox.instance().server());
      imageProgress = progress;
      return image;
    } finally {
      imageMutex.unlock();
    }
  }
}
