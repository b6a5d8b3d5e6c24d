package io.locksim.engine.model;

import io.locksim.engine.error.ErrorCode;

/** Text that has turned out to be no statement. It fails with this error when it is run. */
public record Unparsed(ErrorCode code, String message) implements Command {}
