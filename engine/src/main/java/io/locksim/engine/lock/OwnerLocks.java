package io.locksim.engine.lock;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's locks at one moment.
 *
 * @param blockers every lock that the awaited one has to wait for
 * @param blocker the one transaction that the waiter points at
 */
public record OwnerLocks(
    LockOwner owner,
    int weight,
    int structureCount,
    List<LockEntry> locks,
    @Nullable LockEntry awaited,
    List<LockEntry> blockers,
    @Nullable LockOwner blocker,
    long waitStartMicros,
    long priority) {}
