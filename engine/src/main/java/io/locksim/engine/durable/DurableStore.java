package io.locksim.engine.durable;

import io.locksim.engine.btree.TreeStatistics;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.StorageErrors;
import io.locksim.engine.session.Persistence;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Settings;
import io.locksim.engine.txn.Journal;
import io.locksim.engine.txn.Version;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.wait.Actor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a server's commits and definitions in a folder.
 *
 * <p>A new instance writes nothing until {@link #establish}. So whatever sets it up runs at the
 * speed of memory, and is on disk whole or not at all.
 *
 * <p>Thread-safe: once there is a log, only its leader replaces {@link #stored}.
 */
public final class DurableStore implements Persistence, Journal {
  /**
   * When the work in the background is done.
   *
   * @param leastLogBytes how long the log may grow before a checkpoint, however little data there
   *     is
   * @param forceDelayMillis how long a commit that was not forced may stay so
   */
  public record Pace(long leastLogBytes, long forceDelayMillis, Executor background) {
    /** The property is for testing locksim itself, with a checkpoint every few commits. */
    public static Pace usual() {
      return new Pace(
          Long.getLong("locksim.internal.leastLogBytes", 8 << 20), 1000, Pace::startThread);
    }

    private static void startThread(Runnable work) {
      Thread thread = new Thread(work, "locksim-storage");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** The parts that exist once the folder holds an instance. */
  private record Running(RedoLog log, Housekeeping housekeeping) {}

  private final Folder folder;
  private final Pace pace;
  private final Server server;
  private final ReentrantLock closing = new ReentrantLock();
  private volatile StoredCatalog stored = StoredCatalog.EMPTY;
  private volatile @Nullable Running running;
  private boolean closed;

  private DurableStore(Folder folder, Settings settings, Pace pace) {
    this.folder = folder;
    this.pace = pace;
    server = new Server(settings, this, new TreeStatistics());
  }

  /** Locks the folder and recovers what it holds. If this throws, the folder has been closed. */
  public static DurableStore open(Folder folder, Settings settings, Pace pace) {
    DurableStore store = new DurableStore(folder, settings, pace);
    try {
      Recovery.Recovered found =
          new Recovery(folder, new Replay(store.server.storage(), settings.parser())).run();
      if (found != null) {
        store.server.changeCatalog(empty -> found.catalog().catalog());
        store.start(found);
      }
      return store;
    } catch (RuntimeException | Error failure) {
      store.close();
      throw failure;
    }
  }

  public Server server() {
    return server;
  }

  /** Whether the folder holds no instance yet. */
  public boolean isNew() {
    return running == null;
  }

  /** Writes a new instance's first checkpoint. No statement may be running. */
  public void establish() {
    assert isNew();
    StoredCatalog catalog = StoredCatalog.EMPTY.changedTo(server.catalog());
    FileHeader header = new FileHeader(FileHeader.LOG, new SplittableRandom().nextLong(), 1, 0);
    Checkpoint first = new Checkpoint(folder, catalog, header);
    try {
      long bytes = first.write(newActor());
      RedoLog.createFile(folder, header).close();
      first.install();
      start(
          new Recovery.Recovered(
              catalog,
              new FrameWriter(folder.open(FileNames.log(1)), header, FileHeader.SIZE),
              bytes,
              0));
    } catch (IOException failure) {
      throw new SqlError(
          StorageErrors.CANNOT_OPEN,
          StorageErrors.CANNOT_OPEN.message(folder.pathOf(""), failure),
          failure);
    }
  }

  @Override
  public Journal journal() {
    return this;
  }

  @Override
  public void commit(List<Version> changes, Runnable publish) {
    Running open = running;
    List<byte[]> pieces = open == null ? List.of() : encode(changes);
    if (open == null || pieces.isEmpty()) {
      publish.run();
      return;
    }
    long setting = server.globals().get(SystemVariables.INNODB_FLUSH_LOG_AT_TRX_COMMIT);
    append(
        open,
        pieces,
        setting == 0
            ? RedoLog.Depth.BUFFERED
            : setting == 2 ? RedoLog.Depth.WRITTEN : RedoLog.Depth.FORCED,
        publish);
  }

  /** As in MySQL, DDL is forced whatever {@code innodb_flush_log_at_trx_commit} says. */
  @Override
  public void changeCatalog(Catalog before, Catalog after, Runnable publish) {
    Running open = running;
    if (open == null) {
      publish.run();
      return;
    }
    StoredCatalog next = stored.changedTo(after);
    List<byte[]> pieces = new ArrayList<>();
    RecordWriter record = new RecordWriter(pieces::add);
    record.difference(stored, next, newActor());
    record.finish();
    append(
        open,
        pieces,
        RedoLog.Depth.FORCED,
        () -> {
          stored = next;
          publish.run();
        });
  }

  @Override
  public void requireWritable() {
    Running open = running;
    if (open != null) open.log().requireWritable();
  }

  /** Returns only when the folder is free, even if another thread began to close it first. */
  @Override
  public void close() {
    closing.lock();
    try (folder) {
      Running open = running;
      if (closed || open == null) return;
      closed = true;
      open.housekeeping().stop();
      open.log().close();
    } catch (IOException | SqlError failure) {
      Housekeeping.warn(folder, "Could not close {} cleanly", failure);
    } finally {
      closing.unlock();
    }
  }

  private void start(Recovery.Recovered found) {
    stored = found.catalog();
    RedoLog log = new RedoLog(folder, found.log(), () -> stored.movedCounters());
    running =
        new Running(log, new Housekeeping(folder, log, () -> stored, pace, newActor(), found));
  }

  private List<byte[]> encode(List<Version> changes) {
    StoredCatalog catalog = stored;
    List<byte[]> pieces = new ArrayList<>(1);
    RecordWriter record = new RecordWriter(pieces::add);
    for (Version change : changes) {
      StoredTable table = catalog.find(change.store());
      if (table == null) continue;
      if (change.isMarked()) {
        record.delete(table, change.row());
      } else {
        record.row(RecordWriter.PUT, table, change.row());
      }
    }
    record.finish();
    return pieces;
  }

  private static void append(
      Running open, List<byte[]> pieces, RedoLog.Depth depth, Runnable publish) {
    open.log().append(pieces, depth, publish);
    open.housekeeping().recordAdded(depth);
  }

  /** Scans belong to no connection, so nothing can interrupt them. */
  private Actor newActor() {
    return new Actor(0, server.settings().scheduler());
  }
}
