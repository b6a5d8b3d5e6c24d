package io.locksim.engine.query;

import io.locksim.engine.expr.Frame;
import io.locksim.engine.session.Result;

/** A planned statement. It is immutable, and each execution has a frame of its own. */
public interface Executable {
  Result run(Frame frame);
}
