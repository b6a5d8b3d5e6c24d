package io.locksim.engine.catalog;

import io.locksim.engine.btree.BTree;
import io.locksim.engine.btree.TreeStatistics;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.txn.RecordStore;
import java.util.concurrent.atomic.AtomicLong;

/** What all the tables of an instance share. Thread-safe. */
public final class Storage {
  private final int pageCapacity;
  private final LockManager locks;
  private final TreeStatistics statistics;
  private final AtomicLong lastTableId = new AtomicLong();

  public Storage(int pageCapacity, LockManager locks, TreeStatistics statistics) {
    this.pageCapacity = pageCapacity;
    this.locks = locks;
    this.statistics = statistics;
  }

  public TreeStatistics statistics() {
    return statistics;
  }

  RecordStore newStore(IndexKey key, boolean clustered) {
    return new RecordStore(new BTree<>(key, pageCapacity, statistics), locks, clustered);
  }

  long nextTableId() {
    return lastTableId.incrementAndGet();
  }
}
