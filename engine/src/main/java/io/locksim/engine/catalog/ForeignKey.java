package io.locksim.engine.catalog;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.schema.ForeignKeyDef;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A foreign key joined to its two tables. The parent and its index are null if they are missing.
 */
public final class ForeignKey {
  private final ForeignKeyDef definition;
  private final Table child;
  private final Index childIndex;
  private final @Nullable Table parent;
  private final @Nullable Index parentIndex;

  ForeignKey(ForeignKeyDef definition, Table child, @Nullable Table parent) {
    this.definition = definition;
    this.child = child;
    this.parent = parent;
    childIndex =
        requireNonNull(
            child.indexStartingWith(child.definition().columnIndexes(definition.columns())));
    parentIndex =
        parent == null
            ? null
            : parent.indexStartingWith(
                parent.definition().columnIndexes(definition.parentColumns()));
  }

  public ForeignKeyDef definition() {
    return definition;
  }

  public Table child() {
    return child;
  }

  public Index childIndex() {
    return childIndex;
  }

  public @Nullable Table parent() {
    return parent;
  }

  public @Nullable Index parentIndex() {
    return parentIndex;
  }

  public int columnCount() {
    return definition.columns().size();
  }

  /** As errors 1451 and 1452 quote it. */
  @Override
  public String toString() {
    String schema = child.definition().schema();
    return quote(schema)
        + "."
        + quote(child.name())
        + ", CONSTRAINT "
        + quote(definition.name())
        + " FOREIGN KEY "
        + quote(definition.columns())
        + " REFERENCES "
        + (schema.equals(definition.parentSchema()) ? "" : quote(definition.parentSchema()) + ".")
        + quote(definition.parentTable())
        + " "
        + quote(definition.parentColumns())
        + action("DELETE", definition.onDelete())
        + action("UPDATE", definition.onUpdate());
  }

  private static String action(String event, ReferentialAction action) {
    return action == ReferentialAction.NO_ACTION || action == ReferentialAction.SET_DEFAULT
        ? ""
        : " ON " + event + " " + action.sql();
  }

  private static String quote(List<String> names) {
    return names.stream().map(ForeignKey::quote).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String quote(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
