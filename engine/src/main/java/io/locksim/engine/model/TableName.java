package io.locksim.engine.model;

import org.jspecify.annotations.Nullable;

/** A table's name as written; no schema means the current database. */
public record TableName(@Nullable String schema, String name) {}
