package io.locksim.engine.ddl;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Ddl;

/**
 * How a table is altered.
 *
 * @param algorithm never DEFAULT
 * @param lock what is held while rows are read: SHARED_UPGRADABLE lets others write
 */
record Method(Ddl.Algorithm algorithm, MetadataLockType lock) {
  /** The cheapest way that the change and the statement allow. */
  static Method choose(Changes changes, Ddl.AlterTable statement) {
    Ddl.Algorithm wanted = statement.algorithm();
    Ddl.Concurrency lock = statement.lock();
    Changes.Obstacle obstacle = changes.obstacleToInPlace();
    String needsLock = changes.reasonForLock();
    if (wanted != Ddl.Algorithm.COPY
        && (wanted == Ddl.Algorithm.INPLACE ? changes.touchesNoRecord() : changes.canBeInstant())) {
      return new Method(Ddl.Algorithm.INSTANT, MetadataLockType.EXCLUSIVE);
    }
    if (wanted == Ddl.Algorithm.INSTANT) {
      String reason = obstacle != null ? obstacle.forInstant() : needsLock != null ? needsLock : "";
      throw refusal(
          "ALGORITHM=INSTANT",
          reason,
          changes.bypassesEngine() ? "ALGORITHM=COPY" : "ALGORITHM=COPY/INPLACE");
    }
    if (wanted == Ddl.Algorithm.INPLACE && obstacle != null)
      throw refusal("ALGORITHM=INPLACE", obstacle.forInPlace(), "ALGORITHM=COPY");
    boolean copies = wanted == Ddl.Algorithm.COPY || obstacle != null;
    if (lock == Ddl.Concurrency.NONE && (copies || needsLock != null)) {
      String reason =
          wanted == Ddl.Algorithm.COPY || changes.bypassesEngine()
              ? "COPY algorithm requires a lock"
              : obstacle != null ? obstacle.forInPlace() : requireNonNull(needsLock);
      throw refusal("LOCK=NONE", reason, "LOCK=SHARED");
    }
    MetadataLockType held =
        lock == Ddl.Concurrency.EXCLUSIVE
            ? MetadataLockType.EXCLUSIVE
            : copies || needsLock != null || lock == Ddl.Concurrency.SHARED
                ? MetadataLockType.SHARED_NO_WRITE
                : MetadataLockType.SHARED_UPGRADABLE;
    return new Method(copies ? Ddl.Algorithm.COPY : Ddl.Algorithm.INPLACE, held);
  }

  static SqlError refusal(String clause, String reason, String instead) {
    return reason.isEmpty()
        ? AlterErrors.NOT_SUPPORTED.error(clause, instead)
        : AlterErrors.NOT_SUPPORTED_BECAUSE.error(clause, reason, instead);
  }
}
