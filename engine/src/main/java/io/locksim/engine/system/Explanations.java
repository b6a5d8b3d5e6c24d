package io.locksim.engine.system;

import io.locksim.engine.bind.AccessNote;
import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of EXPLAIN. Its row counts are the planner's assumptions, and not the table's. */
public final class Explanations {
  private Explanations() {}

  public static Result of(Session session, List<AccessNote> notes) {
    List<AccessNote> byBlock =
        notes.stream().sorted(Comparator.comparingInt(AccessNote::blockId)).toList();
    VirtualTable table =
        new SystemTable<AccessNote>(asker -> byBlock)
            .number("id", AccessNote::blockId)
            .text("select_type", AccessNote::blockType)
            .text("table", AccessNote::table)
            .text("partitions", note -> null)
            .text("type", AccessNote::type)
            .text("possible_keys", note -> joined(note.possibleKeys(), ","))
            .text("key", AccessNote::key)
            .text("key_len", AccessNote::keyLength)
            .text("ref", AccessNote::ref)
            .number("rows", AccessNote::rows)
            .column("filtered", SqlType.of(TypeKind.DOUBLE, 4, 2), note -> 100.0)
            .text("Extra", note -> joined(note.extra(), "; "));
    return new Result.Rows(table.columns(), table.rows(session));
  }

  private static @Nullable String joined(List<String> parts, String separator) {
    return parts.isEmpty() ? null : String.join(separator, parts);
  }
}
