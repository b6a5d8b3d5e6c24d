package io.locksim.engine.txn;

import java.util.List;

/** Where an instance makes its commits last. An instance in memory has {@link #NONE}. */
public interface Journal {
  /** Keeps nothing. */
  Journal NONE =
      new Journal() {
        @Override
        public void commit(List<Version> changes, Runnable publish) {
          publish.run();
        }
      };

  /**
   * Makes a transaction's changes durable and then runs {@code publish}, which makes them visible.
   * The changes come in the order made, those of secondary indexes among them. If this throws, it
   * has not published, and the transaction is rolled back.
   */
  void commit(List<Version> changes, Runnable publish);
}
