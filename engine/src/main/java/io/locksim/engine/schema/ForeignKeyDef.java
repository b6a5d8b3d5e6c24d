package io.locksim.engine.schema;

import io.locksim.engine.model.ReferentialAction;
import java.util.List;

/** A foreign key, kept with its child table. The parent need not exist. */
public record ForeignKeyDef(
    String name,
    List<String> columns,
    String parentSchema,
    String parentTable,
    List<String> parentColumns,
    ReferentialAction onDelete,
    ReferentialAction onUpdate) {
  public boolean refersTo(String schema, String table) {
    return parentTable.equals(table) && parentSchema.equals(schema);
  }

  public ForeignKeyDef named(String other) {
    return new ForeignKeyDef(
        other, columns, parentSchema, parentTable, parentColumns, onDelete, onUpdate);
  }

  public ForeignKeyDef withColumns(List<String> others) {
    return new ForeignKeyDef(
        name, others, parentSchema, parentTable, parentColumns, onDelete, onUpdate);
  }

  public ForeignKeyDef withParent(String schema, String table, List<String> referenced) {
    return new ForeignKeyDef(name, columns, schema, table, referenced, onDelete, onUpdate);
  }
}
