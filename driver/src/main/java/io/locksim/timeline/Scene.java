package io.locksim.timeline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the page draws for one moment. */
public record Scene(List<Line> indexes, List<Rows> tables, List<Beat.Held> locks) {
  /** An index, named with its table. Its last slot is the supremum. */
  public record Line(String name, List<Slot> slots) {}

  /**
   * A record, or a fold of {@code count} records, of which {@code deleted} are delete-marked. The
   * key is null for the supremum and a fold.
   */
  public record Slot(@Nullable String key, int count, int deleted, List<Mark> marks) {}

  /**
   * A lock on a slot. The kind is that of {@code LockKind}, or IMPLICIT; {@code partial} says that
   * only some records of a fold have it.
   */
  public record Mark(String owner, String mode, String kind, boolean waiting, boolean partial) {}

  /** A lock by its index and key. */
  public record Placed(String index, @Nullable String key, Mark mark) {}

  /** The rows of a table that the connections have changed, but for {@code omitted} more. */
  public record Rows(String name, List<String> columns, List<List<RowVersion>> rows, int omitted) {}

  /**
   * A version of a row. The values are null if the row is deleted or not there yet, and the writer
   * if it is none of the connections.
   */
  public record RowVersion(
      String key,
      @Nullable List<String> values,
      @Nullable String writer,
      boolean committed,
      List<String> seenBy) {}
}
