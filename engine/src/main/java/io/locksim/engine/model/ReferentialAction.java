package io.locksim.engine.model;

/**
 * What a foreign key does to child rows. To InnoDB, NO ACTION and SET DEFAULT are the same as
 * RESTRICT.
 */
public enum ReferentialAction {
  NO_ACTION,
  RESTRICT,
  CASCADE,
  SET_NULL,
  SET_DEFAULT;

  public boolean changesChild() {
    return this == CASCADE || this == SET_NULL;
  }

  public String sql() {
    return name().replace('_', ' ');
  }
}
