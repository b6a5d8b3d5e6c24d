package io.locksim.engine.session;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLock;
import io.locksim.engine.mdl.MetadataLockManager;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.mdl.SessionLocks;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The named locks of GET_LOCK. Each may be taken many times over. For the session's thread alone.
 */
public final class UserLocks {
  private static final int LONGEST_NAME = 64;

  private record Held(MetadataLock lock, int times) {}

  private final MetadataLockManager manager;
  private final SessionLocks locks;
  private final Map<MetadataKey, Held> held = new LinkedHashMap<>();

  UserLocks(MetadataLockManager manager, SessionLocks locks) {
    this.manager = manager;
    this.locks = locks;
  }

  /** Returns false on a timeout. */
  public boolean acquire(@Nullable String name, long timeoutNanos) {
    MetadataKey key = keyOf(name);
    try {
      MetadataLock lock =
          locks.acquire(key, MetadataLockType.EXCLUSIVE, LockDuration.EXPLICIT, timeoutNanos);
      Held before = held.get(key);
      held.put(key, new Held(lock, before == null ? 1 : before.times() + 1));
      return true;
    } catch (SqlError error) {
      if (error.is(LockErrors.WAIT_TIMEOUT)) return false;
      throw error;
    }
  }

  /** Returns false if this session does not hold the lock. */
  public boolean release(@Nullable String name) {
    MetadataKey key = keyOf(name);
    Held before = held.remove(key);
    if (before == null) return false;
    if (before.times() > 1) {
      held.put(key, new Held(before.lock(), before.times() - 1));
    } else {
      locks.release(before.lock());
    }
    return true;
  }

  /** Returns how many times locks had been taken. */
  public long releaseAll() {
    long times = 0;
    for (Held one : held.values()) {
      times += one.times();
      locks.release(one.lock());
    }
    held.clear();
    return times;
  }

  public OptionalLong holderOf(@Nullable String name) {
    return manager.holderOf(keyOf(name));
  }

  private static MetadataKey keyOf(@Nullable String name) {
    if (name == null || name.isEmpty() || name.codePointCount(0, name.length()) > LONGEST_NAME) {
      throw LockErrors.BAD_USER_LOCK_NAME.error(name == null ? "NULL" : name);
    }
    return new MetadataKey(MetadataKey.Namespace.USER_LOCK, "", name.toLowerCase(Locale.ROOT));
  }
}
