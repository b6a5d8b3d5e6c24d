package io.locksim.engine.schema;

import io.locksim.engine.value.SqlType;

/**
 * A column.
 *
 * @param ownCollation whether its definition names a character set or a collation
 */
public record ColumnDef(
    String name,
    SqlType type,
    boolean nullable,
    ColumnDefault defaultValue,
    boolean autoIncrement,
    boolean onUpdateNow,
    Visibility visibility,
    String comment,
    boolean ownCollation) {
  /** Who can name a column. */
  public enum Visibility {
    VISIBLE,
    /** Left out of {@code *} and of an INSERT without a column list. */
    INVISIBLE,
    /** Generated for a functional index, and unknown to statements. */
    HIDDEN
  }

  public ColumnDef named(String other) {
    return new ColumnDef(
        other,
        type,
        nullable,
        defaultValue,
        autoIncrement,
        onUpdateNow,
        visibility,
        comment,
        ownCollation);
  }

  public ColumnDef withType(SqlType other) {
    return new ColumnDef(
        name,
        other,
        nullable,
        defaultValue,
        autoIncrement,
        onUpdateNow,
        visibility,
        comment,
        ownCollation);
  }

  public ColumnDef notNull() {
    return new ColumnDef(
        name,
        type,
        false,
        defaultValue,
        autoIncrement,
        onUpdateNow,
        visibility,
        comment,
        ownCollation);
  }

  public ColumnDef withDefault(ColumnDefault other) {
    return new ColumnDef(
        name, type, nullable, other, autoIncrement, onUpdateNow, visibility, comment, ownCollation);
  }

  public ColumnDef withVisibility(Visibility other) {
    return new ColumnDef(
        name,
        type,
        nullable,
        defaultValue,
        autoIncrement,
        onUpdateNow,
        other,
        comment,
        ownCollation);
  }

  public boolean isVirtual() {
    return defaultValue instanceof ColumnDefault.Generated generated && !generated.stored();
  }

  public boolean isGenerated() {
    return defaultValue instanceof ColumnDefault.Generated;
  }
}
