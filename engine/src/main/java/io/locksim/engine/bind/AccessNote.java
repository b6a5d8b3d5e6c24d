package io.locksim.engine.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one table is read: a row of EXPLAIN.
 *
 * @param type MySQL's name for the kind of access, such as {@code ref} or {@code ALL}
 */
public record AccessNote(
    int blockId,
    String blockType,
    String table,
    String type,
    List<String> possibleKeys,
    @Nullable String key,
    @Nullable String keyLength,
    @Nullable String ref,
    long rows,
    List<String> extra) {}
