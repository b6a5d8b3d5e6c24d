package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import org.jspecify.annotations.Nullable;

/** Finds the system's tables. Each family's class loads only when one of its tables is named. */
public final class SystemTables implements VirtualTable.Directory {
  @Override
  public boolean isSystemSchema(String schema) {
    return schema.equalsIgnoreCase("information_schema")
        || schema.equals("performance_schema")
        || schema.equals("sys")
        || schema.equals("mysql");
  }

  @Override
  public @Nullable VirtualTable find(String schema, String name) {
    return isSystemSchema(schema) ? ActivityTables.find(schema, name) : null;
  }
}
