package io.locksim.engine.btree;

import java.util.concurrent.atomic.LongAdder;

/** Counts what the trees of an instance do. Thread-safe. */
public class TreeStatistics implements TreeObserver {
  private final LongAdder latchWaits = new LongAdder();
  private final LongAdder optimisticWrites = new LongAdder();
  private final LongAdder pageSplits = new LongAdder();
  private final LongAdder pageMerges = new LongAdder();

  @Override
  public void latchWait() {
    latchWaits.increment();
  }

  @Override
  public void optimisticWrite() {
    optimisticWrites.increment();
  }

  @Override
  public void pageSplit() {
    pageSplits.increment();
  }

  @Override
  public void pageMerge() {
    pageMerges.increment();
  }

  public long latchWaits() {
    return latchWaits.sum();
  }

  public long optimisticWrites() {
    return optimisticWrites.sum();
  }

  public long pageSplits() {
    return pageSplits.sum();
  }

  public long pageMerges() {
    return pageMerges.sum();
  }
}
