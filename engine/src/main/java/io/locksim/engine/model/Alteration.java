package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One clause of ALTER TABLE. */
public sealed interface Alteration {
  /** FIRST, or AFTER a column. */
  record Place(@Nullable String after) {}

  record AddColumn(TableElement.ColumnSpec column, @Nullable Place place) implements Alteration {}

  /** Adds an index or a constraint. */
  record Add(TableElement element) implements Alteration {}

  /** CHANGE or MODIFY. */
  record ChangeColumn(String name, TableElement.ColumnSpec column, @Nullable Place place)
      implements Alteration {}

  record RenameColumn(String name, String newName) implements Alteration {}

  /** SET DEFAULT, or without a value DROP DEFAULT. */
  record SetDefault(String name, TableElement.@Nullable Initial initial) implements Alteration {}

  record ShowColumn(String name, boolean visible) implements Alteration {}

  record Drop(Part part, String name) implements Alteration {}

  /** What DROP can name. A CONSTRAINT is a unique index, a foreign key or a check. */
  enum Part {
    COLUMN,
    INDEX,
    FOREIGN_KEY,
    CHECK,
    CONSTRAINT
  }

  record RenameIndex(String name, String newName) implements Alteration {}

  record ShowIndex(String name, boolean visible) implements Alteration {}

  /** ALTER CHECK or ALTER CONSTRAINT. */
  record Enforce(Part part, String name, boolean enforced) implements Alteration {}

  record RenameTo(TableName name) implements Alteration {}

  /** CONVERT TO CHARACTER SET. An empty one is the database's. */
  record Convert(CharsetSpec charset) implements Alteration {}

  /** ORDER BY, which matters only to a table whose rows have no key to be ordered by. */
  record Order(List<TableElement.KeyPartSpec> columns) implements Alteration {}

  /** FORCE. */
  record Rebuild() implements Alteration {}

  /** ENABLE KEYS or DISABLE KEYS, which put off work and change no result. */
  record SwitchKeys() implements Alteration {}
}
