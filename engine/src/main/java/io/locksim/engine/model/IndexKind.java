package io.locksim.engine.model;

/** The kinds of index. */
public enum IndexKind {
  PRIMARY,
  UNIQUE,
  PLAIN
}
