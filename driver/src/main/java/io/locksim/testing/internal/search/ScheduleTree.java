package io.locksim.testing.internal.search;

import static java.util.Objects.requireNonNull;

import io.locksim.testing.internal.run.Accesses;
import io.locksim.testing.internal.run.Strategy;
import io.locksim.testing.internal.run.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The schedules that are left to run, one or more for each class of orders that differ only by
 * swaps of turns that do not conflict. The package's description has the algorithm. Nodes point
 * only at their parents, so a finished subtree is garbage. For the searching thread and the holder
 * of the baton.
 */
final class ScheduleTree {
  /** The state after some turns. Sets of tasks are bits. */
  private static final class Node {
    final @Nullable Node parent;
    final @Nullable Turn turn;
    final int depth;
    final int preemptions;

    /** The depth of the first of the turns that its task has had in a row. */
    final int stretchStart;

    /**
     * For each task, the depth of its latest turn that happens before this node's, or is it; else
     * 0.
     */
    final int[] clock;

    /** For each task whose next turn need not be tried here, what that turn would use. */
    final @Nullable Accesses[] asleep;

    int enabled;

    /** Those that have been tried here, or are to be. */
    int claimed;

    /** The branches that start here, and the children that lead to one. */
    int holders;

    Node(@Nullable Node parent, @Nullable Turn turn, int tasks) {
      this.parent = parent;
      this.turn = turn;
      depth = parent == null ? 0 : parent.depth + 1;
      preemptions = parent == null ? 0 : parent.preemptionsWith(requireNonNull(turn).task());
      stretchStart =
          parent != null && parent.task() == requireNonNull(turn).task()
              ? parent.stretchStart
              : depth;
      clock = new int[tasks];
      asleep = new Accesses[tasks];
    }

    Turn turn() {
      return requireNonNull(turn);
    }

    int task() {
      return turn == null ? -1 : turn.task();
    }

    int preemptionsWith(int next) {
      return preemptions + (turn != null && next != task() && (enabled & 1 << task()) != 0 ? 1 : 0);
    }

    boolean happensAfter(Node other) {
      return clock[other.task()] >= other.depth;
    }
  }

  private record Branch(Node from, int task, int preemptions, long number) {}

  private final List<String> names;
  private final boolean reduces;
  private final Queue<Branch> branches =
      new PriorityQueue<>(
          Comparator.comparingInt(Branch::preemptions).thenComparingLong(Branch::number));
  private long branchesMade;
  private long nodesHeld;
  private @Nullable Branch taken;

  /** Without reduction it gives every order, which is what the reduction is tested against. */
  ScheduleTree(List<String> tasks, boolean reduces) {
    this.names = Stream.concat(tasks.stream(), Stream.of("purge")).toList();
    this.reduces = reduces;
    Node root = new Node(null, null, names.size());
    root.enabled = (1 << tasks.size()) - 1;
    add(root, 0);
  }

  boolean isExhausted() {
    return branches.isEmpty();
  }

  /** The number of nodes that it keeps. */
  long size() {
    return nodesHeld;
  }

  /** The next schedule. Running it may add more. */
  Strategy next() {
    for (Node node = taken == null ? null : taken.from();
        node != null && --node.holders == 0;
        node = node.parent) nodesHeld--;
    taken = branches.remove();
    return new Walk(taken);
  }

  private void add(Node from, int task) {
    from.claimed |= 1 << task;
    for (Node node = from; node != null && node.holders++ == 0; node = node.parent) nodesHeld++;
    branches.add(new Branch(from, task, from.preemptionsWith(task), branchesMade++));
  }

  /** Repeats the way to a branch, takes it, and goes on without preemption. */
  private final class Walk implements Strategy {
    private final Branch branch;

    /** By depth. */
    private final List<Node> path = new ArrayList<>();

    private int depth;
    private int last = -1;

    /** Whether all that could follow is covered elsewhere. The tasks still have to run out. */
    private boolean redundant;

    Walk(Branch branch) {
      this.branch = branch;
      for (Node node = branch.from(); node != null; node = node.parent) path.add(node);
      Collections.reverse(path);
    }

    @Override
    public int choose(int enabled) {
      if (redundant) {
        last = Schedule.withoutPreemption(last, enabled);
      } else if (depth > branch.from().depth) {
        last = chooseAnew(path.get(depth), enabled);
      } else if (enabled != path.get(depth).enabled) {
        int odd = Integer.numberOfTrailingZeros(enabled ^ path.get(depth).enabled);
        throw NotRepeatable.task(
            names.get(odd),
            "in one run it could go on, and at the same point of the next it had ended or was waiting");
      } else {
        last = depth == branch.from().depth ? branch.task() : path.get(depth + 1).task();
      }
      return last;
    }

    @Override
    public void played(Turn turn) {
      if (redundant) return;
      if (depth++ >= branch.from().depth) {
        extend(turn);
      } else if (!turn.repeats(path.get(depth).turn())) {
        throw NotRepeatable.turn(names.get(turn.task()), path.get(depth).turn(), turn);
      }
    }

    private int chooseAnew(Node node, int enabled) {
      node.enabled = enabled;
      int awake = enabled & ~node.claimed;
      redundant = awake == 0;
      int task = Schedule.withoutPreemption(last, redundant ? enabled : awake);
      node.claimed |= 1 << task;
      return task;
    }

    private void extend(Turn turn) {
      Node parent = path.get(depth - 1);
      Node node = new Node(parent, turn, names.size());
      path.add(node);

      if (!reduces) {
        for (int task = 0; task < names.size(); task++) {
          if ((parent.enabled & ~parent.claimed & 1 << task) != 0) add(parent, task);
        }
        return;
      }
      for (int task = 0; task < names.size(); task++) {
        Accesses sleeping = parent.asleep[task];
        if (sleeping == null || sleeping.conflictsWith(turn.accesses())) continue;
        node.asleep[task] = sleeping;
        node.claimed |= 1 << task;
      }
      parent.asleep[turn.task()] = turn.accesses();
      for (Node earlier : racesOf(node)) reverse(earlier, node);
    }

    /**
     * Sets the newest node's clock. Returns the turns of other tasks that it directly follows,
     * though it could have come first.
     */
    private List<Node> racesOf(Node node) {
      Turn turn = node.turn();
      List<Node> races = new ArrayList<>(2);
      int previous = node.depth - 1;
      while (previous > 0 && path.get(previous).task() != turn.task())
        previous = path.get(previous).stretchStart - 1;
      join(node, path.get(previous));
      node.clock[turn.task()] = node.depth;
      for (int place = node.depth - 1; place > 0; place--) {
        Node earlier = path.get(place);
        if (node.happensAfter(earlier)) {
          place = earlier.stretchStart;
          continue;
        }
        boolean forced =
            turn.start() == Turn.Start.TIMEOUT || (earlier.turn().woken() & 1 << turn.task()) != 0;
        if (!forced && !earlier.turn().accesses().conflictsWith(turn.accesses())) continue;
        if (!forced) races.add(earlier);
        join(node, earlier);
      }
      return races;
    }

    /**
     * Makes sure of a schedule in which the later turn comes before the earlier: one that starts
     * with a turn which could lead those that do not depend on the earlier.
     */
    private void reverse(Node earlier, Node later) {
      Node from = requireNonNull(earlier.parent);
      List<Node> firsts = new ArrayList<>(2);
      int seen = 0;
      int leaders = 0;
      for (Node node : path.subList(earlier.depth + 1, path.size())) {
        if ((seen & 1 << node.task()) != 0 || (node != later && node.happensAfter(earlier)))
          continue;
        seen |= 1 << node.task();
        boolean leads = true;
        for (Node first : firsts) leads &= !node.happensAfter(first);
        if (leads) leaders |= 1 << node.task();
        firsts.add(node);
      }
      assert leaders != 0 && (leaders & ~from.enabled) == 0 : "a turn follows the one that woke it";
      if ((leaders & from.claimed) == 0)
        add(from, Schedule.withoutPreemption(later.task(), leaders));
    }

    private static void join(Node node, Node earlier) {
      for (int task = 0; task < node.clock.length; task++)
        node.clock[task] = Math.max(node.clock[task], earlier.clock[task]);
    }
  }
}
