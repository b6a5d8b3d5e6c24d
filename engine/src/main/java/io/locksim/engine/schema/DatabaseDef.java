package io.locksim.engine.schema;

import io.locksim.engine.value.Collation;

/** A database, which MySQL also calls a schema. */
public record DatabaseDef(String name, Collation collation) {}
