package io.locksim.engine.model;

/** An expression that a definition keeps, with text that parses back to it. */
public record StoredExpr(Expr expr, String sql) {}
