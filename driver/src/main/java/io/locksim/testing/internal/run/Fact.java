package io.locksim.testing.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a schedule's outcome: a row that was written, or something that a task returned. A
 * cell is a {@code Long}, or else the value as SQL writes it.
 *
 * @param source the table, or what returned it
 * @param key the clustered key of a row that was there before; else empty
 * @param before null for a new row and for a result
 * @param after null for a row that is gone
 */
public record Fact(
    String source,
    List<String> columns,
    List<Object> key,
    @Nullable List<Object> before,
    @Nullable List<Object> after) {
  /** What a task returns if it has several results. */
  public record Several(List<Fact> facts) {}

  public static Fact result(String source, List<String> columns, List<Object> cells) {
    return new Fact(source, columns, List.of(), null, cells);
  }
}
