package io.locksim.engine.function;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.session.UserLocks;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Functions that name a connection, lock or wait. */
final class LockFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final double NANOS_PER_SECOND = 1e9;

  /** Something done with the named lock of the first argument. */
  private interface OnName {
    @Nullable Long apply(Frame frame, UserLocks locks, @Nullable String name);
  }

  static {
    FAMILY.define(
        "CONNECTION_ID PS_CURRENT_THREAD_ID",
        0,
        0,
        call -> Evaluator.of(SqlType.UNSIGNED_BIGINT, false, frame -> frame.session.id()));
    FAMILY.define("SLEEP", 1, 1, LockFunctions::sleep);
    FAMILY.define("GET_LOCK", 2, 2, LockFunctions::getLock);
    FAMILY.define(
        "RELEASE_LOCK",
        1,
        1,
        call ->
            onName(
                call,
                SqlType.BOOLEAN,
                (frame, locks, name) -> {
                  if (locks.release(name)) return Values.TRUE;
                  return locks.holderOf(name).isPresent() ? Values.FALSE : null;
                }));
    FAMILY.define(
        "IS_FREE_LOCK",
        1,
        1,
        call ->
            onName(
                call,
                SqlType.BOOLEAN,
                (frame, locks, name) -> Values.of(locks.holderOf(name).isEmpty())));
    FAMILY.define(
        "IS_USED_LOCK",
        1,
        1,
        call ->
            onName(
                call,
                SqlType.UNSIGNED_BIGINT,
                (frame, locks, name) -> {
                  OptionalLong holder = locks.holderOf(name);
                  return holder.isPresent() ? holder.getAsLong() : null;
                }));
    FAMILY.define(
        "RELEASE_ALL_LOCKS",
        0,
        0,
        call -> {
          call.markVolatile();
          return Evaluator.of(
              SqlType.UNSIGNED_BIGINT, false, frame -> frame.session.userLocks().releaseAll());
        });
  }

  private LockFunctions() {}

  private static Evaluator sleep(FunctionCall call) {
    call.markVolatile();
    Evaluator seconds = Casts.toDouble(call.argument(0));
    return Evaluator.of(
        SqlType.BIGINT,
        false,
        frame -> {
          if (!(seconds.eval(frame) instanceof Double span) || span < 0) {
            if (frame.session.sqlModes().isStrict())
              throw QueryErrors.WRONG_ARGUMENTS.error("sleep.");
            frame.session.warn(QueryErrors.WRONG_ARGUMENTS, "sleep.");
            return Values.FALSE;
          }
          return Values.of(!frame.session.sleep((long) (span * NANOS_PER_SECOND)));
        });
  }

  private static Evaluator getLock(FunctionCall call) {
    Evaluator seconds = Casts.toLong(call.argument(1));
    return onName(
        call,
        SqlType.BOOLEAN,
        (frame, locks, name) -> {
          long timeout = seconds.eval(frame) instanceof Long given ? given : 0;
          return Values.of(
              locks.acquire(
                  name, timeout < 0 ? Long.MAX_VALUE : TimeUnit.SECONDS.toNanos(timeout)));
        });
  }

  private static Evaluator onName(FunctionCall call, SqlType type, OnName action) {
    call.markVolatile();
    Evaluator name = Casts.toText(call.argument(0));
    return Evaluator.of(
        type,
        true,
        frame -> action.apply(frame, frame.session.userLocks(), (String) name.eval(frame)));
  }
}
