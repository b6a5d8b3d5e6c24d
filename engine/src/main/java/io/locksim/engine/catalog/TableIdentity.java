package io.locksim.engine.catalog;

import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.LockSpace;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.schema.TableDef;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What stays with a table while its definition changes: its id, its counters and its table locks.
 * Thread-safe.
 */
public final class TableIdentity extends LockSpace {
  private final long id;
  private volatile long createdMicros;
  private final AutoIncrement autoIncrement = new AutoIncrement();
  private final AtomicLong lastRowId = new AtomicLong();
  private final Lockable lockable =
      new Lockable() {
        @Override
        protected @Nullable LockOwner writer() {
          return null;
        }
      };
  volatile TableDef published;

  TableIdentity(long id, TableDef definition) {
    this.id = id;
    published = definition;
  }

  public long id() {
    return id;
  }

  /** When a statement created or last rebuilt the table; 0 if it was read from a file. */
  public long createdMicros() {
    return createdMicros;
  }

  public void setCreatedMicros(long micros) {
    createdMicros = micros;
  }

  public AutoIncrement autoIncrement() {
    return autoIncrement;
  }

  public long nextRowId() {
    return lastRowId.incrementAndGet();
  }

  long lastRowId() {
    return lastRowId.get();
  }

  void resetRowId(long last) {
    lastRowId.set(last);
  }

  void sawRowId(long rowId) {
    lastRowId.accumulateAndGet(rowId, Math::max);
  }

  public Lockable lockable() {
    return lockable;
  }

  @Override
  public String schemaName() {
    return published.schema();
  }

  @Override
  public String tableName() {
    return published.name();
  }

  @Override
  public @Nullable String indexName() {
    return null;
  }

  @Override
  public @Nullable String lockData(Lockable record) {
    return null;
  }

  @Override
  public @Nullable String keyText(Lockable record) {
    return null;
  }

  @Override
  public @Nullable Lockable predecessor(Lockable record) {
    return null;
  }
}
