package io.locksim.engine.query;

import io.locksim.engine.expr.Frame;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import org.jspecify.annotations.Nullable;

/** A planned statement. It is immutable, and each execution has a frame of its own. */
public interface Executable {
  Result run(Frame frame);

  /** The frame of its last run in this session, if it has kept that to be used again. */
  default @Nullable Frame keptFrame(Session session) {
    return null;
  }
}
