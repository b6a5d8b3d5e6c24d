package io.locksim.engine.model;

/** What a foreign key does to child rows. NO ACTION, the default, is the same as RESTRICT. */
public enum ReferentialAction {
  NO_ACTION,
  RESTRICT,
  CASCADE,
  SET_NULL;

  public boolean changesChild() {
    return this == CASCADE || this == SET_NULL;
  }

  public String sql() {
    return name().replace('_', ' ');
  }
}
