package io.locksim.engine.model;

/** EXPLAIN of a query or a write. */
public record Explain(Command statement) implements Command {}
