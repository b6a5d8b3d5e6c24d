package io.locksim.engine.session;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.txn.Journal;

/** What keeps an instance beyond the life of its JVM. */
public interface Persistence {
  /** For an instance in memory. */
  Persistence NONE =
      new Persistence() {
        @Override
        public Journal journal() {
          return Journal.NONE;
        }

        @Override
        public void changeCatalog(Catalog before, Catalog after, Runnable publish) {
          publish.run();
        }

        @Override
        public void requireWritable() {}

        @Override
        public void close() {}
      };

  Journal journal();

  /**
   * Makes a change of definitions durable, with the rows of each store that is new in it, and then
   * runs {@code publish}. If this throws, it has not published. Calls come one at a time.
   */
  void changeCatalog(Catalog before, Catalog after, Runnable publish);

  /** Called before each statement that writes; throws if writes can no longer be kept. */
  void requireWritable();

  void close();
}
