package io.locksim.engine.model;

import java.util.List;

/** One hint of a hint comment: its upper-case name, and the names or numbers in its parentheses. */
public record OptimizerHint(String name, List<String> arguments) {}
