package io.locksim.engine.model;

/** Which value of a system variable a statement names. */
public enum VariableScope {
  UNSTATED,
  SESSION,
  GLOBAL
}
