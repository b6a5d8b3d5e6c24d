package io.locksim.engine.schema;

/** A table's engine. All keep their rows alike; only InnoDB has rollback and row locks. */
public enum StorageEngine {
  INNODB("InnoDB"),
  MYISAM("MyISAM"),
  MEMORY("MEMORY"),
  CSV("CSV");

  private final String sqlName;

  StorageEngine(String sqlName) {
    this.sqlName = sqlName;
  }

  public String sqlName() {
    return sqlName;
  }
}
