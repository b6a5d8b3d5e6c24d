package io.locksim.engine.plan;

import io.locksim.engine.expr.Frame;

/** A link in a running join. */
public interface Step {
  /** Works on the frame's current rows. Returns false if no more rows are wanted. */
  boolean run(Frame frame);
}
