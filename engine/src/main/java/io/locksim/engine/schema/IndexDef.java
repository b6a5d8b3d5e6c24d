package io.locksim.engine.schema;

import io.locksim.engine.model.IndexKind;
import java.util.ArrayList;
import java.util.List;

/**
 * An index as declared.
 *
 * @param implicit whether it was made only because a foreign key needed it
 * @param using BTREE or HASH if the definition says so, else empty
 */
public record IndexDef(
    String name,
    IndexKind kind,
    List<KeyPart> parts,
    boolean visible,
    boolean implicit,
    String comment,
    String using) {
  public boolean isUnique() {
    return kind != IndexKind.PLAIN;
  }

  /** Whether the other index has the same columns, prefixes and directions. */
  public boolean hasPartsOf(IndexDef other) {
    if (parts.size() != other.parts.size()) return false;
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).isOn(other.parts.get(i).column(), other.parts.get(i))) return false;
    }
    return true;
  }

  /** Whether the index starts with exactly these whole columns. */
  public boolean startsWith(int[] columns) {
    return startsWith(parts, columns);
  }

  /**
   * What an entry is ordered by: the index's parts, and then those of the clustered index that they
   * lack.
   */
  public List<KeyPart> partsWith(IndexDef clustered) {
    List<KeyPart> all = new ArrayList<>(parts);
    for (KeyPart needed : clustered.parts) {
      boolean present = false;
      for (KeyPart part : parts)
        present |=
            part.column() == needed.column()
                && (part.prefixLength() == 0 || part.prefixLength() == needed.prefixLength());
      if (!present) all.add(needed);
    }
    return all;
  }

  static boolean startsWith(List<KeyPart> parts, int[] columns) {
    if (columns.length > parts.size()) return false;
    for (int i = 0; i < columns.length; i++) {
      if (parts.get(i).column() != columns[i] || parts.get(i).prefixLength() != 0) return false;
    }
    return true;
  }
}
