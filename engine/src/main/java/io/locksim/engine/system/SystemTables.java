package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.value.Collation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the system's tables. Each family's class loads only when one of its tables is named. */
public final class SystemTables implements VirtualTable.Directory {
  static final String INFORMATION_SCHEMA = "information_schema";
  static final String PERFORMANCE_SCHEMA = "performance_schema";

  /** The databases that every instance has. */
  static List<DatabaseDef> databases() {
    return List.of(
        new DatabaseDef(INFORMATION_SCHEMA, Collation.UTF8MB3_GENERAL_CI),
        new DatabaseDef("mysql", Collation.DEFAULT),
        new DatabaseDef(PERFORMANCE_SCHEMA, Collation.DEFAULT),
        new DatabaseDef("sys", Collation.DEFAULT));
  }

  static List<TableName> names() {
    List<TableName> names = new ArrayList<>(ActivityTables.names());
    for (String name : InformationSchema.names())
      names.add(new TableName(INFORMATION_SCHEMA, name));
    for (String name : VariableTables.names()) names.add(new TableName(PERFORMANCE_SCHEMA, name));
    return names;
  }

  @Override
  public boolean isSystemSchema(String schema) {
    return schema.equalsIgnoreCase(INFORMATION_SCHEMA)
        || schema.equals(PERFORMANCE_SCHEMA)
        || schema.equals("sys")
        || schema.equals("mysql");
  }

  @Override
  public @Nullable VirtualTable find(String schema, String name) {
    if (!isSystemSchema(schema)) return null;
    VirtualTable table = ActivityTables.find(schema, name);
    if (table != null) return table;
    if (schema.equalsIgnoreCase(INFORMATION_SCHEMA)) return InformationSchema.find(name);
    return schema.equals(PERFORMANCE_SCHEMA) ? VariableTables.find(name) : null;
  }
}
