package io.locksim.engine.query.stage;

import io.locksim.engine.expr.Frame;
import io.locksim.engine.plan.Source;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The slots of the frame that together are the current row of a query. Immutable. */
public final class RowSlots {
  private final int[] slots;
  private final int width;

  public RowSlots(List<Source> sources) {
    slots = new int[sources.size()];
    int widest = 0;
    for (int i = 0; i < slots.length; i++) {
      slots[i] = sources.get(i).slot();
      widest = Math.max(widest, sources.get(i).columns().size());
    }
    width = widest;
  }

  private RowSlots(int[] slots, int width) {
    this.slots = slots;
    this.width = width;
  }

  public RowSlots plus(int slot) {
    int[] more = Arrays.copyOf(slots, slots.length + 1);
    more[slots.length] = slot;
    return new RowSlots(more, width);
  }

  public @Nullable Object[][] save(Frame frame) {
    @Nullable Object[][] saved = new Object[slots.length][];
    for (int i = 0; i < slots.length; i++) saved[i] = frame.rows[slots[i]];
    return saved;
  }

  public void restore(@Nullable Object[][] saved, Frame frame) {
    for (int i = 0; i < slots.length; i++) frame.rows[slots[i]] = saved[i];
  }

  /** A saved row in which each column of each source is NULL. */
  public @Nullable Object[][] nulls() {
    @Nullable Object[][] saved = new Object[slots.length][];
    Arrays.fill(saved, Source.absentRow(width));
    return saved;
  }
}
