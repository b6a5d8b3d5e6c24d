package io.locksim.engine.session;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import org.jspecify.annotations.Nullable;

/**
 * A table or view that a statement needs a metadata lock on.
 *
 * @param alias the name that the statement calls it by; null if it is reached through a foreign key
 *     or a view
 * @param table null for a view, and for a name that does not exist
 */
public record TableUse(
    MetadataKey key,
    MetadataLockType type,
    @Nullable String alias,
    @Nullable Table table,
    Purpose purpose) {
  /** What the statement does with it. */
  public enum Purpose {
    READ,
    /** A plain INSERT, which only adds rows. */
    APPEND,
    WRITE,
    /**
     * The other end of a foreign key, which is left alone when {@code foreign_key_checks} is off.
     */
    CONSTRAINT
  }
}
