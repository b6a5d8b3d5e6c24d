package io.locksim.engine.schema;

import io.locksim.engine.model.StoredExpr;

/** A CHECK constraint. */
public record CheckDef(String name, StoredExpr condition, boolean enforced) {}
