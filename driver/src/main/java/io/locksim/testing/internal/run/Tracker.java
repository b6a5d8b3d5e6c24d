package io.locksim.testing.internal.run;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.lock.AccessObserver;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.LockSpace;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.session.Session;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.txn.Transaction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Accesses} of each turn of one schedule. For the holder of the baton.
 *
 * <ol>
 *   <li>A record, the gap before it and its lock queue are one resource. A write or a locking read
 *       writes it, even for a shared lock, since the order of the queue decides whom a later waiter
 *       points at. The end of a transaction writes all that it had locked or changed.
 *   <li>To begin a wait, to touch a record that somebody waits for, or to give a lock to another
 *       transaction changes what the search for deadlocks sees.
 *   <li>Structures that can share a record, and yet block a third, queue in the order in which they
 *       were made, on whichever records that was.
 *   <li>A snapshot is fixed when it opens. If it closes in the same turn, it depends on the commits
 *       to the tables that it read; else on all commits.
 *   <li>Each counter, and the clock, is a resource.
 *   <li>Purge writes the records that it removes. What it removes depends on the commits that
 *       marked records, and on the snapshots that have closed.
 *   <li>Whatever is rare, such as DDL, LOCK TABLES or GET_LOCK, conflicts with everything, and so
 *       does every turn after it.
 * </ol>
 */
final class Tracker implements AccessObserver {
  /** What the end of a transaction will touch. */
  private static final class Holdings {
    final BitSet records = new BitSet();
    final Set<Resources.OfTable> written = new HashSet<>(2);
  }

  /** Where a task waits. */
  private record Queued(int record, int queueOrder) {}

  private final Run run;
  private final Resources resources;
  private final Baseline baseline;
  private final Map<Lockable, Integer> records = new HashMap<>();
  private final Map<LockOwner, Holdings> holdings = new HashMap<>();
  private final Map<ReadView, Transaction> newViews = new HashMap<>();
  private final Map<ReadView, Transaction> oldViews = new HashMap<>();
  private final PurgeQueue purgeQueue;
  private final @Nullable Queued[] queued;
  private final int[] inserts;
  private int[] uses = new int[16];
  private int count;
  private boolean touched;
  private boolean turnConflictsWithAll;
  private boolean restConflictsWithAll;

  Tracker(Run run, int tasks, Resources resources, Baseline baseline, PurgeQueue purgeQueue) {
    this.run = run;
    this.purgeQueue = purgeQueue;
    this.resources = resources;
    this.baseline = baseline;
    queued = new Queued[tasks];
    inserts = new int[tasks];
  }

  /** Whether this turn has used anything yet. */
  boolean hasTouched() {
    return touched;
  }

  Accesses endTurn() {
    if (!oldViews.isEmpty()
        && oldViews.entrySet().removeIf(open -> open.getValue().openView() != open.getKey()))
      use(Resources.PURGE, Accesses.READ);
    if (!newViews.isEmpty()) keepViewsStillOpen();
    Accesses accesses =
        turnConflictsWithAll || restConflictsWithAll
            ? Accesses.EVERYTHING
            : Accesses.of(uses, count);
    count = 0;
    touched = false;
    turnConflictsWithAll = false;
    return accesses;
  }

  /** Rule 7. */
  void conflictFromNowOn() {
    restConflictsWithAll = true;
  }

  /** Rule 6. */
  void purging() {
    use(Resources.PURGE, Accesses.WRITE);
    purgeQueue.takeDue(this::reached);
  }

  void readClock() {
    use(Resources.CLOCK, Accesses.WRITE);
  }

  /** A task's wait is over, so its request has moved in its queue or left it. */
  void waitEnded(int task) {
    Queued place = queued[task];
    queued[task] = null;
    use(Resources.WAITS, Accesses.WRITE);
    if (place == null) return;
    use(place.record(), Accesses.WRITE);
    use(place.queueOrder(), Accesses.WRITE);
  }

  /** Notes the session's view, and says whether it was opened in this turn. */
  boolean noteView(Session session) {
    Transaction transaction = session.transactions().current();
    ReadView view = transaction == null ? null : transaction.openView();
    if (transaction == null || view == null || oldViews.containsKey(view)) return false;
    newViews.put(view, transaction);
    touched = true;
    return true;
  }

  @Override
  public void reached(LockSpace space, Lockable record) {
    if (isNumbering()) useRecord(numberOf(space, record));
  }

  @Override
  public void granted(LockOwner owner, LockSpace space, Lockable record) {
    if (!isNumbering()) return;
    hold(owner, numberOf(space, record));
    Lane lane = run.laneOf(owner.actor());
    if (lane != null) use(Resources.locksOf(lane.index), Accesses.WRITE);
    if (lane != run.holder() || run.isPurging()) use(Resources.WAITS, Accesses.WRITE);
  }

  @Override
  public void queued(LockOwner owner, LockSpace space, Lockable record) {
    if (!isNumbering()) return;
    granted(owner, space, record);
    use(Resources.WAITS, Accesses.WRITE);
    queued[run.holder().index] =
        new Queued(numberOf(space, record), resources.index(space).queueOrder());
  }

  @Override
  public void structureAdded(LockSpace space, LockMode mode, LockKind kind) {
    if (kind == LockKind.TABLE) {
      if (mode == LockMode.S || mode == LockMode.X) conflictFromNowOn();
    } else if ((mode == LockMode.S || kind.coversGap()) && isNumbering()) {
      use(resources.index(space).queueOrder(), Accesses.WRITE);
    }
  }

  @Override
  public void ending(LockOwner owner) {
    if (!run.isOnTaskThread()) return;
    if (purgeQueue.ending((Transaction) owner)) use(Resources.PURGE, Accesses.WRITE);
    Holdings held = holdings.remove(owner);
    if (held == null || !isNumbering()) return;
    use(Resources.locksOf(run.holder().index), Accesses.WRITE);
    for (int record = held.records.nextSetBit(0);
        record >= 0;
        record = held.records.nextSetBit(record + 1)) useRecord(record);
    if (!((Transaction) owner).isCommitted()) return;
    use(Resources.COMMITS, Accesses.ADD);
    for (Resources.OfTable table : held.written) use(table.commits(), Accesses.ADD);
  }

  @Override
  public void writing(LockOwner writer, LockSpace space, Lockable record, boolean fresh) {
    baseline.writing(writer, space, record, fresh);
    purgeQueue.writing(writer, space, (IndexRecord) record);
    if (!isNumbering()) return;
    int task = run.holder().index;
    if (fresh) records.put(record, resources.inserted(task, inserts[task]++));
    Resources.OfTable table = resources.index(space).table();
    hold(writer, numberOf(space, record)).written.add(table);
    use(table.newestRows(), Accesses.ADD);
  }

  @Override
  public void undoing(LockSpace space, Lockable record) {
    if (!isNumbering()) return;
    useRecord(numberOf(space, record));
    use(resources.index(space).table().newestRows(), Accesses.ADD);
  }

  @Override
  public void reading(LockSpace space, boolean dirty) {
    if (dirty) {
      if (isNumbering()) use(resources.index(space).table().newestRows(), Accesses.READ);
    } else if (noteView(requireNonNull(run.holder().session)) && isNumbering()) {
      use(resources.index(space).table().commits(), Accesses.READ);
    }
  }

  @Override
  public void counting(LockSpace table) {
    baseline.counting(table);
    if (isNumbering()) use(resources.table(table).counter(), Accesses.WRITE);
  }

  @Override
  public void readingAnything() {
    if (!run.isOnTaskThread()) return;
    touched = true;
    turnConflictsWithAll = true;
  }

  /** Notes that something is touched, and says whether it still matters what. */
  private boolean isNumbering() {
    touched = true;
    return !restConflictsWithAll;
  }

  private void keepViewsStillOpen() {
    newViews.forEach(
        (view, transaction) -> {
          if (transaction.openView() != view) return;
          oldViews.put(view, transaction);
          use(Resources.COMMITS, Accesses.READ);
        });
    newViews.clear();
  }

  private Holdings hold(LockOwner owner, int record) {
    useRecord(record);
    Holdings held = holdings.computeIfAbsent(owner, key -> new Holdings());
    held.records.set(record);
    return held;
  }

  private int numberOf(LockSpace space, Lockable record) {
    Integer known = records.get(record);
    if (known != null) return known;
    int number = resources.original(space, record);
    records.put(record, number);
    return number;
  }

  private void useRecord(int record) {
    use(record, Accesses.WRITE);
    for (Queued place : queued) {
      if (place != null && place.record() == record) use(Resources.WAITS, Accesses.WRITE);
    }
  }

  private void use(int resource, int mode) {
    touched = true;
    if (count == uses.length) uses = Arrays.copyOf(uses, 2 * count);
    uses[count++] = Accesses.use(resource, mode);
  }
}
