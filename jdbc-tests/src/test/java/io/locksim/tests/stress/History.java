package io.locksim.tests.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The reads and writes of committed transactions, and the order that they imply. Guarded by itself.
 */
final class History {
  /** A version of a row that was read, or written. Version 0 is the row's absence. */
  record Access(int row, long version, boolean written) {}

  private final List<List<Access>> transactions = new ArrayList<>();

  synchronized void add(List<Access> accesses) {
    transactions.add(accesses);
  }

  /**
   * Takes away transactions that nothing has to precede, until none can be; the rest are in or
   * behind cycles.
   */
  synchronized int transactionsInCycles() {
    Map<Access, Integer> writers = new HashMap<>();
    List<List<Integer>> followers = new ArrayList<>();
    for (int t = 0; t < transactions.size(); t++) {
      followers.add(new ArrayList<>());
      for (Access access : transactions.get(t)) {
        if (access.written())
          assertThat(writers.put(access, t)).as("a second writer of %s", access).isNull();
      }
    }
    int[] predecessors = new int[transactions.size()];
    BiConsumer<Integer, Integer> precedes =
        (first, second) -> {
          if (first == null || second == null || first.equals(second)) return;
          followers.get(first).add(second);
          predecessors[second]++;
        };
    for (int t = 0; t < transactions.size(); t++) {
      for (Access access : transactions.get(t)) {
        precedes.accept(writers.get(new Access(access.row(), access.version(), true)), t);
        precedes.accept(t, writers.get(new Access(access.row(), access.version() + 1, true)));
      }
    }
    Deque<Integer> free =
        IntStream.range(0, predecessors.length)
            .filter(t -> predecessors[t] == 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    int left = transactions.size();
    for (; !free.isEmpty(); left--) {
      for (int follower : followers.get(free.remove())) {
        if (--predecessors[follower] == 0) free.add(follower);
      }
    }
    return left;
  }
}
