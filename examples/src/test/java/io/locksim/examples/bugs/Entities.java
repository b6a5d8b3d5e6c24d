package io.locksim.examples.bugs;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import javax.sql.DataSource;

/** Starts Hibernate on a data source. */
final class Entities {
  private Entities() {}

  static EntityManagerFactory on(DataSource dataSource, Class<?>... entities) {
    PersistenceConfiguration configuration =
        new PersistenceConfiguration("example")
            .property("jakarta.persistence.nonJtaDataSource", dataSource);
    for (Class<?> entity : entities) configuration.managedClass(entity);
    return configuration.createEntityManagerFactory();
  }
}
