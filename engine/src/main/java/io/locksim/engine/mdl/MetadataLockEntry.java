package io.locksim.engine.mdl;

import java.util.List;

/**
 * A metadata lock at one moment: a row of {@code performance_schema.metadata_locks}.
 *
 * @param blockers the connections that a pending lock waits for
 */
public record MetadataLockEntry(
    long connectionId,
    long number,
    MetadataKey key,
    MetadataLockType type,
    LockDuration duration,
    boolean granted,
    List<Long> blockers) {}
