package io.locksim.testing.internal.run;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.catalog.TableIdentity;
import io.locksim.engine.lock.AccessObserver;
import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.LockSpace;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Session;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import io.locksim.testing.internal.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The state that every schedule starts from, and the rows that have been written since.
 * Thread-safe: {@link #mutex} guards those, as a set-up may use threads.
 */
final class Baseline implements AccessObserver {
  /**
   * A row that was written.
   *
   * @param key some row with its clustered key
   * @param before what it was at the start of the schedule; null if it was absent
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // rows are never written to, and these are never compared
  record Written(RecordStore store, @Nullable Object[] key, @Nullable Object @Nullable [] before) {}

  /** Small enough for a TINYINT, and no round number that a test would give as an id. */
  private static final long ID_SHIFT = 37;

  private final Instance instance;
  private final Server server;
  private final Image image;

  /** Purge is done in some session's name. */
  private final Client caretaker;

  private final ReentrantLock mutex = new ReentrantLock();
  private final List<Written> written = new ArrayList<>();
  private final Map<RecordStore, Table> tables = new HashMap<>();
  private final List<Table> counted = new ArrayList<>();
  private Catalog catalog = Catalog.EMPTY;
  private volatile boolean globalsChanged;
  private volatile boolean shiftingIds;

  Baseline(Instance instance) {
    this.instance = instance;
    server = instance.server();
    caretaker = instance.connect();
    purge();
    image = new Image(server);
    adoptCatalog();
  }

  static boolean setsGlobals(Command command) {
    if (!(command instanceof SetVariables set)) return false;
    for (SetVariables.Setting setting : set.settings()) {
      if (setting instanceof SetVariables.OfSystem system && system.scope() == VariableScope.GLOBAL)
        return true;
    }
    return false;
  }

  void noteStatement(Request request) {
    if (setsGlobals(request.command())) globalsChanged = true;
  }

  @Override
  public void writing(LockOwner writer, LockSpace space, Lockable record, boolean fresh) {
    RecordStore store = (RecordStore) space;
    if (!store.isClustered()) return;
    IndexRecord real = (IndexRecord) record;
    mutex.lock();
    try {
      written.add(new Written(store, real.row(), fresh || real.isMarked() ? null : real.row()));
    } finally {
      mutex.unlock();
    }
  }

  /**
   * Until the next restore, each use of an AUTO_INCREMENT counter first passes over some values.
   */
  void shiftIds() {
    shiftingIds = true;
  }

  @Override
  public void counting(LockSpace table) {
    if (shiftingIds) ((TableIdentity) table).autoIncrement().reserve(ID_SHIFT, 1, 1);
  }

  /** The writes so far, in order. */
  List<Written> writes() {
    mutex.lock();
    try {
      return List.copyOf(written);
    } finally {
      mutex.unlock();
    }
  }

  /**
   * Rolls back and unlocks whatever was left, on connections that stay usable. No statement may be
   * running.
   */
  void quiesce() {
    for (Session session : server.sessions()) {
      if (!session.transactions().isActive() && session.metadataLocks().isEmpty()) continue;
      session.transactions().rollback();
      session.tables().unlockTables();
      session.tables().releaseGlobalReadLock();
      session.userLocks().releaseAll();
    }
    purge();
  }

  /** Puts everything back. */
  void restore() {
    quiesce();
    if (server.catalog() != catalog) {
      image.copyTo(instance);
      adoptCatalog();
    } else {
      for (Written row : writes()) {
        Table table = tables.get(row.store());
        if (table != null) image.imageOf(table).restoreRow(table, row.key());
      }
      for (Table table : counted) image.imageOf(table).restoreCounters(table);
      if (globalsChanged) image.copyGlobalsTo(instance);
    }
    globalsChanged = false;
    shiftingIds = false;
    mutex.lock();
    try {
      written.clear();
    } finally {
      mutex.unlock();
    }
  }

  void close() {
    caretaker.close();
  }

  void purge() {
    server.transactions().purgeNow(caretaker.session().actor());
  }

  private void adoptCatalog() {
    catalog = server.catalog();
    tables.clear();
    counted.clear();
    for (Table table : catalog.tables()) {
      tables.put(table.clustered().store(), table);
      if (table.hasRowId() || table.autoIncrementColumn() >= 0) counted.add(table);
    }
  }
}
