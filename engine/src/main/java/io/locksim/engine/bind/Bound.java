package io.locksim.engine.bind;

import io.locksim.engine.expr.Evaluator;

/** An expression's evaluator, and what it depends on. */
public record Bound(Evaluator evaluator, Footprint footprint) {}
