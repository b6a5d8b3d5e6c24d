package io.locksim.engine.model;

import io.locksim.engine.value.SqlModes;

/** An expression that a definition keeps, with text that parses back to it under these modes. */
public record StoredExpr(Expr expr, String sql, SqlModes modes) {}
