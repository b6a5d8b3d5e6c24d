package io.locksim.engine.expr;

import io.locksim.engine.session.Session;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The state of one execution of a plan. For one thread. */
public final class Frame {
  private static final Object[] NO_STATE = {};

  public final Session session;
  public @Nullable Object[] parameters;

  /** The current row of each source, by the source's slot. Subqueries read outer rows from here. */
  public final @Nullable Object[][] rows;

  /** Whatever else the plan keeps while it runs, each thing in a slot that it was given. */
  public final @Nullable Object[] state;

  /** The number of the row being written, for messages. */
  public long rowNumber = 1;

  /** What evaluators have worked out once for the whole execution. */
  private @Nullable IdentityHashMap<Evaluator, Object> remembered;

  public Frame(Session session, @Nullable Object[] parameters, int rowSlots, int stateSlots) {
    this.session = session;
    this.parameters = parameters;
    rows = new Object[rowSlots][];
    state = stateSlots == 0 ? NO_STATE : new Object[stateSlots];
  }

  /** Makes it as good as new, for another execution of the same plan. */
  public Frame restart(@Nullable Object[] values) {
    parameters = values;
    Arrays.fill(rows, null);
    Arrays.fill(state, null);
    rowNumber = 1;
    remembered = null;
    return this;
  }

  @Nullable Object recall(Evaluator owner) {
    return remembered == null ? null : remembered.get(owner);
  }

  void remember(Evaluator owner, Object value) {
    if (remembered == null) remembered = new IdentityHashMap<>(4);
    remembered.put(owner, value);
  }
}
