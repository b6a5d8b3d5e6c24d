package io.locksim.engine.model;

import io.locksim.engine.value.TypeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a table's definition, as written. A column's own keys and checks follow it as elements.
 */
public sealed interface TableElement {
  /**
   * A column.
   *
   * @param nullable null if neither NULL nor NOT NULL is written
   * @param onUpdateNow the precision of ON UPDATE CURRENT_TIMESTAMP, or -1
   */
  record ColumnSpec(
      String name,
      TypeSpec type,
      @Nullable Boolean nullable,
      @Nullable Initial initial,
      boolean autoIncrement,
      int onUpdateNow,
      boolean visible,
      String comment)
      implements TableElement {}

  /**
   * A column's type.
   *
   * @param length the first number in parentheses or the length that the type's name stands for,
   *     else -1
   * @param scale the second number in parentheses, or -1
   * @param sized whether the length was written in parentheses
   */
  record TypeSpec(
      TypeKind kind,
      long length,
      int scale,
      boolean sized,
      boolean unsigned,
      boolean zerofill,
      boolean national,
      CharsetSpec charset,
      List<String> labels) {
    public TypeSpec withCollation(String name) {
      return new TypeSpec(
          kind,
          length,
          scale,
          sized,
          unsigned,
          zerofill,
          national,
          charset.withCollation(name),
          labels);
    }
  }

  /** Where a column's value comes from when none is given. */
  sealed interface Initial {}

  record LiteralDefault(Expr value) implements Initial {}

  record NowDefault(int precision) implements Initial {}

  record ExpressionDefault(StoredExpr expression) implements Initial {}

  record Generation(StoredExpr expression, boolean stored) implements Initial {}

  /**
   * An index.
   *
   * @param using BTREE, HASH or empty
   * @param implicit whether it is wanted only if no other index serves a foreign key
   */
  record IndexSpec(
      @Nullable String name,
      IndexKind kind,
      List<KeyPartSpec> parts,
      boolean visible,
      boolean implicit,
      String comment,
      String using)
      implements TableElement {
    public static IndexSpec on(String column, IndexKind kind) {
      return new IndexSpec(
          null, kind, List.of(new KeyPartSpec(column, null, -1, false)), true, false, "", "");
    }

    public IndexSpec named(String other) {
      return new IndexSpec(other, kind, parts, visible, false, comment, using);
    }

    public IndexSpec withParts(List<KeyPartSpec> others) {
      return new IndexSpec(name, kind, others, visible, implicit, comment, using);
    }

    public IndexSpec withVisibility(boolean shown) {
      return new IndexSpec(name, kind, parts, shown, implicit, comment, using);
    }
  }

  /** A column with the length of its prefix or -1, or else an expression and an empty name. */
  record KeyPartSpec(
      String column, @Nullable StoredExpr expression, int prefixLength, boolean descending) {}

  record ForeignKeySpec(
      @Nullable String name,
      @Nullable String indexName,
      List<String> columns,
      TableName parent,
      List<String> parentColumns,
      ReferentialAction onDelete,
      ReferentialAction onUpdate)
      implements TableElement {}

  /** A CHECK constraint, and the column in whose definition it stands, if any. */
  record CheckSpec(
      @Nullable String name, StoredExpr condition, boolean enforced, @Nullable String column)
      implements TableElement {}
}
