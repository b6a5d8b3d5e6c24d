package io.locksim.testing.internal;

import io.locksim.engine.lock.LockEntry;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.OwnerLocks;
import io.locksim.engine.mdl.MetadataLockEntry;
import io.locksim.engine.session.Server;
import java.util.List;
import java.util.stream.Stream;

/** The locks of an instance at one moment, in words, by connection. Immutable. */
public final class LockView {
  private final List<OwnerLocks> rowLocks;
  private final List<MetadataLockEntry> metadataLocks;

  public LockView(Server server) {
    rowLocks = server.lockSnapshot();
    metadataLocks = server.metadataLocks().snapshot();
  }

  /** Its granted locks on records and gaps. */
  public List<LockEntry> heldBy(long connection) {
    return rowLocksOf(connection)
        .flatMap(owner -> owner.locks().stream())
        .filter(lock -> !lock.waiting() && lock.kind() != LockKind.TABLE)
        .toList();
  }

  /** The lock that it waits for; empty if there is none. */
  public String wantedBy(long connection) {
    return Stream.concat(
            rowLocksOf(connection)
                .flatMap(owner -> Stream.ofNullable(owner.awaited()))
                .map(lock -> lock.describe().toString()),
            pendingOf(connection)
                .map(lock -> "the metadata lock " + lock.type() + " on " + lock.key()))
        .findFirst()
        .orElse("");
  }

  /** The connections that it waits for. */
  public List<Long> blockersOf(long connection) {
    return Stream.concat(
            rowLocksOf(connection)
                .flatMap(owner -> owner.blockers().stream())
                .map(lock -> lock.owner().actor().id()),
            pendingOf(connection).flatMap(lock -> lock.blockers().stream()))
        .distinct()
        .toList();
  }

  private Stream<OwnerLocks> rowLocksOf(long connection) {
    return rowLocks.stream().filter(owner -> owner.owner().actor().id() == connection);
  }

  private Stream<MetadataLockEntry> pendingOf(long connection) {
    return metadataLocks.stream()
        .filter(lock -> !lock.granted() && lock.connectionId() == connection);
  }
}
