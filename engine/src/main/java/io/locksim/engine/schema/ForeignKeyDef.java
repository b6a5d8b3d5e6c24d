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
    ReferentialAction onUpdate) {}
