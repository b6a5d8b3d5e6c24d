package io.locksim.engine.schema;

import io.locksim.engine.model.IndexKind;
import java.util.List;

/**
 * An index as declared.
 *
 * @param implicit whether it was made only because a foreign key needed it
 */
public record IndexDef(
    String name,
    IndexKind kind,
    List<KeyPart> parts,
    boolean visible,
    boolean implicit,
    String comment) {
  public boolean isUnique() {
    return kind != IndexKind.PLAIN;
  }

  /** Whether the index starts with exactly these whole columns. */
  public boolean startsWith(int[] columns) {
    if (columns.length > parts.size()) return false;
    for (int i = 0; i < columns.length; i++) {
      if (parts.get(i).column() != columns[i] || parts.get(i).prefixLength() != 0) return false;
    }
    return true;
  }
}
