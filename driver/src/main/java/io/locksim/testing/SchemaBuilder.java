package io.locksim.testing;

import javax.sql.DataSource;

/**
 * Builds a test schema in code, as with Flyway. An implementation needs a constructor without
 * parameters.
 */
@FunctionalInterface
public interface SchemaBuilder {
  void build(DataSource dataSource) throws Exception;
}
