package io.locksim.testing.internal.run;

import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.LockSpace;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.txn.Transaction;
import io.locksim.engine.txn.TransactionSystem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiConsumer;

/**
 * The commits of one schedule that left delete-marked records behind. To remove those changes what
 * later statements lock, and a server does it at a time of its own, so purge takes turns like a
 * task. For the holder of the baton.
 */
final class PurgeQueue {
  private record Marked(LockSpace space, IndexRecord record) {}

  private record Commit(Transaction transaction, List<Marked> records) {}

  private final TransactionSystem transactions;
  private final Map<LockOwner, List<Marked>> written = new HashMap<>();
  private final Queue<Commit> commits = new ArrayDeque<>(2);

  PurgeQueue(TransactionSystem transactions) {
    this.transactions = transactions;
  }

  void writing(LockOwner writer, LockSpace space, IndexRecord record) {
    written.computeIfAbsent(writer, key -> new ArrayList<>()).add(new Marked(space, record));
  }

  /** Returns whether the transaction leaves work for purge. */
  boolean ending(Transaction transaction) {
    List<Marked> records = written.remove(transaction);
    if (records == null || !transaction.isCommitted()) return false;
    records.removeIf(candidate -> !candidate.record().isMarked());
    return !records.isEmpty() && commits.add(new Commit(transaction, records));
  }

  /** Whether purge would remove anything now. Once it would, only purge itself changes that. */
  boolean isDue() {
    Commit oldest = commits.peek();
    if (oldest == null) return false;
    for (Transaction transaction : transactions.active()) {
      ReadView view = transaction.openView();
      if (view != null && !view.sees(oldest.transaction())) return false;
    }
    return true;
  }

  /** Gives each record that is due, and forgets it. */
  void takeDue(BiConsumer<LockSpace, Lockable> action) {
    while (isDue()) {
      for (Marked marked : commits.remove().records())
        action.accept(marked.space(), marked.record());
    }
  }
}
