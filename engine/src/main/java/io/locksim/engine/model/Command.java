package io.locksim.engine.model;

/** A statement. */
public sealed interface Command
    permits Query, Dml, Ddl, Control, Show, SetVariables, Explain, Prepared, Unparsed {}
