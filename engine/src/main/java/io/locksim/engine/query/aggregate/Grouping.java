package io.locksim.engine.query.aggregate;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.plan.Step;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.query.stage.RowSlots;
import io.locksim.engine.query.stage.SortKey;
import io.locksim.engine.query.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the stages that turn rows into groups. Each gives a group as its first row, with one more
 * row in a slot of its own: first the number of keys that ROLLUP has kept, then the aggregates.
 * Immutable.
 */
public final class Grouping {
  private final int slot;
  private final RowSlots rowSlots;
  private final List<Aggregate> aggregates;
  private final Evaluator[] keys;
  private final RowOrder order;

  public Grouping(int slot, RowSlots rowSlots, List<SortKey> keys, List<Aggregate> aggregates) {
    this.slot = slot;
    this.rowSlots = rowSlots;
    this.aggregates = List.copyOf(aggregates);
    this.keys = SortKey.values(keys).toArray(new Evaluator[0]);
    order = new RowOrder(keys, 0);
  }

  /** One group, even of no rows. */
  public Stage whole(Stage input) {
    return (frame, consumer) -> {
      Group group = new Group(new Object[0], rowSlots.nulls(), false);
      input.run(
          frame,
          new Step() {
            private boolean started;

            @Override
            public boolean run(Frame current) {
              if (!started) {
                started = true;
                group.firstRow = rowSlots.save(current);
              }
              group.add(current);
              return true;
            }
          });
      return group.give(frame, 0, consumer);
    };
  }

  /** One group, in which each aggregate has an input of its own. */
  public Stage separately(List<Stage> inputs) {
    return (frame, consumer) -> {
      Group group = new Group(new Object[0], rowSlots.nulls(), false);
      for (int i = 0; i < inputs.size(); i++) {
        Accumulator accumulator = group.accumulators[i];
        inputs
            .get(i)
            .run(
                frame,
                current -> {
                  accumulator.add(current);
                  group.firstRow = rowSlots.save(current);
                  return true;
                });
      }
      return group.give(frame, 0, consumer);
    };
  }

  /** For rows in any order. {@code inTable} says that MySQL would not sort them. */
  public Stage hashed(Stage input, boolean inTable, boolean wantsOrder) {
    boolean sortsGroups = wantsOrder || !inTable;
    KeyTable.Shape shape = KeyTable.Shape.of(List.of(keys));
    return (frame, consumer) -> {
      KeyTable table = shape.newTable();
      List<Group> groups = new ArrayList<>();
      @Nullable Object[] key = new Object[keys.length];
      input.run(
          frame,
          current -> {
            readKey(current, key);
            int number = table.intern(key);
            if (number == groups.size())
              groups.add(
                  new Group(sortsGroups ? key.clone() : key, rowSlots.save(current), inTable));
            groups.get(number).add(current);
            return true;
          });
      if (sortsGroups) groups.sort((a, b) -> order.compare(a.key, b.key));
      for (Group group : groups) {
        if (!group.give(frame, keys.length, consumer)) return false;
      }
      return true;
    };
  }

  /** For rows in the order of the keys. */
  public Stage streamed(Stage input, boolean rollup) {
    return (frame, consumer) -> {
      Streaming streaming = new Streaming(rollup ? 0 : keys.length, consumer);
      return input.run(frame, streaming) && streaming.finish(frame, -1);
    };
  }

  /** Puts rows into the order that {@link #streamed} needs. */
  public Stage sorted(Stage input) {
    return (frame, consumer) -> {
      List<@Nullable Object[]> rows = new ArrayList<>();
      input.run(
          frame,
          current -> {
            @Nullable Object[] row = new Object[keys.length + 1];
            readKey(current, row);
            row[keys.length] = rowSlots.save(current);
            return rows.add(row);
          });
      rows.sort(order);
      for (@Nullable Object[] row : rows) {
        frame.session.actor().step();
        rowSlots.restore((Object[][]) requireNonNull(row[keys.length]), frame);
        if (!consumer.run(frame)) return false;
      }
      return true;
    };
  }

  private void readKey(Frame frame, @Nullable Object[] key) {
    for (int i = 0; i < keys.length; i++) key[i] = keys[i].eval(frame);
  }

  /** For one thread. */
  private final class Group {
    final @Nullable Object[] key;
    final Accumulator[] accumulators = new Accumulator[aggregates.size()];
    @Nullable Object[][] firstRow;

    Group(@Nullable Object[] key, @Nullable Object[][] firstRow, boolean inTable) {
      this.key = key;
      this.firstRow = firstRow;
      for (int i = 0; i < accumulators.length; i++)
        accumulators[i] =
            (inTable ? aggregates.get(i).startInTable() : aggregates.get(i).start()).get();
    }

    void add(Frame frame) {
      for (Accumulator accumulator : accumulators) accumulator.add(frame);
    }

    boolean give(Frame frame, long keptKeys, Step consumer) {
      frame.session.actor().step();
      @Nullable Object[] results = new Object[1 + accumulators.length];
      results[0] = keptKeys;
      for (int i = 0; i < accumulators.length; i++) results[1 + i] = accumulators[i].result(frame);
      rowSlots.restore(firstRow, frame);
      frame.rows[slot] = results;
      return consumer.run(frame);
    }
  }

  /** One execution over ordered rows. For one thread. */
  private final class Streaming implements Step {
    private final int fewestKeys;
    private final Step consumer;

    /** The open groups: one, or with ROLLUP one for each number of keys. */
    private final List<Group> open = new ArrayList<>();

    private final @Nullable Object[] key = new Object[keys.length];

    Streaming(int fewestKeys, Step consumer) {
      this.fewestKeys = fewestKeys;
      this.consumer = consumer;
    }

    @Override
    public boolean run(Frame frame) {
      readKey(frame, key);
      int shared = open.isEmpty() ? -1 : order.sharedKeys(key, open.get(open.size() - 1).key);
      if (shared < keys.length) {
        @Nullable Object[][] row = rowSlots.save(frame);
        if (!finish(frame, shared)) return false;
        rowSlots.restore(row, frame);
        // A total of ROLLUP shows the loose columns of its last group.
        for (int i = 0; i < open.size(); i++) open.get(i).firstRow = row;
        while (fewestKeys + open.size() <= keys.length)
          open.add(new Group(key.clone(), row, false));
      }
      for (int i = 0; i < open.size(); i++) open.get(i).add(frame);
      return true;
    }

    /** Gives the open groups that have more than so many keys. */
    boolean finish(Frame frame, int shared) {
      for (int i = open.size() - 1; i >= 0 && fewestKeys + i > shared; i--) {
        if (!open.remove(i).give(frame, fewestKeys + i, consumer)) return false;
      }
      return true;
    }
  }
}
